/** Internal. XML text as an immutable tree with source offsets; encodings; XPath selection. */
@NullMarked
package org.rubricator.markup;

import org.jspecify.annotations.NullMarked;
