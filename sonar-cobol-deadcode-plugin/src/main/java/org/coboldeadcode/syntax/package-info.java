/** Parses the tokens of a preprocessed file into the syntax tree. It resolves no names. */
package org.coboldeadcode.syntax;
