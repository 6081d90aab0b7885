/** Turns findings into verified changes to files, round after round, until none is left. */
package org.coboldeadcode.fix;
