/**
 * Holds the results of a scan as plain values. They keep no part of a syntax tree, and depend on no
 * other package.
 */
package org.coboldeadcode.findings;
