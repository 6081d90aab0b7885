/**
 * Works out which programs, copybooks and maps an entry point of the estate leads to.
 *
 * <p>Each member is first reduced to the names that it defines and uses: a program to a {@link
 * org.coboldeadcode.estate.ProgramSummary}, and any other member by a {@link
 * org.coboldeadcode.estate.MemberReader}. {@link org.coboldeadcode.estate.Estate} then expands the
 * JCL, links each use to its target, and follows the links from the jobs, transactions and roots.
 * No syntax tree is known here.
 */
package org.coboldeadcode.estate;
