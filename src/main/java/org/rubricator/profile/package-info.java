/** Internal. What to tag: elements, descriptions, attributes, nesting and rules. */
@NullMarked
package org.rubricator.profile;

import org.jspecify.annotations.NullMarked;
