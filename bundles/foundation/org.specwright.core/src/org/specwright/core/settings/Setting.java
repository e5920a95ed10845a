package org.specwright.core.settings;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Describes one component of a public settings record. The form, the command-line syntax, the help and the stored form
 * all come from it. A component is an {@code int}, {@code double}, {@code boolean}, {@code String}, enum, {@code
 * OptionalInt}, {@code OptionalDouble}, {@link Ranges} or {@link Width}; {@code movingMean} is written {@code
 * moving-mean}. The record's constructor checks what concerns several components, and throws {@code InputException}.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Setting {
    /** A few words beside the field. */
    String label();

    /** A sentence on what the setting does. */
    String help() default "";

    /** The value when none is given, as a user would type it. A number without one has to be given. */
    String initial() default "";

    /** What an optional number means while it is left empty. Its field shows this. */
    String whenEmpty() default "automatic";

    String unit() default "";

    /** For an enum, what forms call each of its constants, in their order. Without these they show the constants' own words. */
    String[] choices() default {};

    /**
     * For a setting of a method that was added later: the value that gives the results of before. A stored model that
     * does not name the setting is built again with it.
     */
    String before() default "";

    /** Whether the value is in the unit of the spectra's axis. */
    boolean axisUnit() default false;

    /**
     * Whether the text holds recipes joined by {@code +}, as {@code InnerRecipe.parseAll} reads them. The window and the
     * reports then show them as the method's members.
     */
    boolean recipes() default false;

    /** Whether the value has a part for each member, such as its weight. It is cleared when the members are changed. */
    boolean perMember() default false;

    /**
     * Whether the text names other properties, joined by {@code +}, that a method learns together with its own. In a
     * profile it is filled in with the profile's other properties.
     */
    boolean properties() default false;

    double min() default Double.NEGATIVE_INFINITY;

    double max() default Double.POSITIVE_INFINITY;
}
