/**
 * Turns the lines of a source file into the tokens that a compiler would parse: it joins continued
 * lines, and carries out COPY, REPLACE and directives. Each token records where it is stored.
 */
package org.coboldeadcode.preprocess;
