/** Internal. Finds what the user's own patterns and name lists describe. */
@NullMarked
package org.rubricator.detect.rules;

import org.jspecify.annotations.NullMarked;
