/** Checks the verdicts and edits of the product against what generated programs do when run. */
package org.coboldeadcode.its.differential;
