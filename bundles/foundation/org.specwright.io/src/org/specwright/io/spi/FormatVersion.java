package org.specwright.io.spi;

import org.specwright.core.store.Format;

/**
 * The version that a writer puts into its files, so that an older reader can refuse a newer one.
 *
 * @param noun what users call such a file
 */
public record FormatVersion(String noun, int version) {
    public void check(int found) {
        Format format = new Format(noun, version, noun);
        format.check(format.newDocument().put("version", found));
    }
}
