/** What a project offers to the plant, whatever the protocol: its published models and its newest results. */
@NonNullByDefault
package org.specwright.service;

import org.eclipse.jdt.annotation.NonNullByDefault;
