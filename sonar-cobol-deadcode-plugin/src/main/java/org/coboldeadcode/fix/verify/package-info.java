/** The released way into the verifier, which takes an analysis as {@code fix} has it. */
package org.coboldeadcode.fix.verify;
