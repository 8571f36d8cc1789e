/** Internal. Models that are trained on the user's computer, and know nothing of XML. */
@NullMarked
package org.rubricator.statistics;

import org.jspecify.annotations.NullMarked;
