package org.specwright.search;

/**
 * A calibration row that stood out before the search.
 *
 * @param row counted from 0
 * @param leftOut whether it was marked as an outlier; if not, it is unusual but does no harm
 * @param hasWrongReference whether it was left out for its residual, and not for its spectrum
 */
public record Suspect(int row, String sample, String reason, boolean leftOut, boolean hasWrongReference) {}
