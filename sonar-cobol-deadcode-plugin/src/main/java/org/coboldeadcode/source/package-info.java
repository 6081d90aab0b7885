/**
 * Turns the stored bytes of a member into lines, and tells where program text stands on each:
 * encoding, line ends, tabs, columns and source format. It knows nothing of COBOL's grammar.
 */
package org.coboldeadcode.source;
