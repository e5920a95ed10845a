package org.specwright.io;

import org.specwright.core.Progress;

/**
 * The progress through several files. Many are counted; each of a few is followed by itself, since it may be large.
 *
 * @param ofEach is for the work on one file
 * @param fileDone is to be run after each
 */
public record FileProgress(Progress ofEach, Runnable fileDone) {
    private static final int MANY = 10;

    public static FileProgress of(int files, Progress progress) {
        return files < MANY
                ? new FileProgress(progress, () -> {})
                : new FileProgress(progress::isCancelled, progress.counting("Reading " + files + " files", files));
    }
}
