/**
 * Reduces the syntax tree of a program to the programs, transactions, maps and copybooks that it
 * names, so that the tree can be dropped before the estate is put together.
 */
package org.coboldeadcode.summary;
