package org.specwright.core.settings;

/** The settings of a contribution that has none. */
public record NoSettings() {}
