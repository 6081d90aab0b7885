/** The parser that ANTLR generates from the grammar. Only {@code syntax} uses it. */
package org.coboldeadcode.syntax.grammar;
