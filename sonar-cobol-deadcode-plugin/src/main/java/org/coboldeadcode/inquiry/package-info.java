/**
 * Answers questions about a scanned estate for the commands explain, graph, inventory and xref. It
 * describes the verdicts of the analysis, and makes none of its own.
 */
package org.coboldeadcode.inquiry;
