package org.specwright.core.spi;

/**
 * What every plug-in class is: public, with a constructor without arguments, and free of state, since one instance
 * serves all threads. It throws {@code InputException} for faults in the user's data or settings.
 *
 * @param <S> its settings record, whose components carry {@code @Setting}
 */
public interface Contribution<S extends Record> {}
