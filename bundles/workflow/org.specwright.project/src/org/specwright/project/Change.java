package org.specwright.project;

import java.time.Instant;

/**
 * One line of a project's history.
 *
 * @param user the login name of whoever made it
 * @param action such as "Renamed data set"
 * @param subject the name that the item had then
 * @param details a line for each value that changed
 * @param finished false if the program was stopped in the middle, so that the change may or may not have been made
 */
public record Change(Instant time, String user, String action, String subject, String details, boolean finished) {}
