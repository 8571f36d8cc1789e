/** Internal. Turns candidates into well-nested, valid insertions. */
@NullMarked
package org.rubricator.place;

import org.jspecify.annotations.NullMarked;
