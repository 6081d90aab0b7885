/** Compiles COBOL with GnuCOBOL, and runs it under each meaning of PERFORM on scripted input. */
package org.coboldeadcode.its.differential.runner;
