/**
 * The engine as other programs call it: {@link org.coboldeadcode.analysis.Analyzer} and its
 * settings and results. The work is done in the subpackages, none of which knows this package.
 */
package org.coboldeadcode.analysis;
