package org.specwright.core.learning;

/**
 * A number for each row that an equation was fitted to. It is plotted against the reference values.
 *
 * @param name a few words for the title and the axis
 * @param meaning a sentence or two on how to read the plot
 */
public record SampleFigure(String name, String meaning, double[] values) {}
