/**
 * Turns EXEC CICS and EXEC SQL into calls of the stubs in embedded.c, so that GnuCOBOL can run a
 * generated program. It uses nothing of the product.
 */
package org.coboldeadcode.its.differential.translator;
