/**
 * Relates the data and file names of a program to their declarations: what each name means, where
 * its item lies in storage, what reads and writes it, and which declarations nothing needs.
 */
package org.coboldeadcode.symbols;
