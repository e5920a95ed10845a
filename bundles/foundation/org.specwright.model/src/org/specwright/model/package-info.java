/** Fitted models of every kind, and their files. This is all that predicting needs. */
@NonNullByDefault
package org.specwright.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
