/** Internal. Models that do not ship with the product: their folders, and their download. */
@NullMarked
package org.rubricator.models;

import org.jspecify.annotations.NullMarked;
