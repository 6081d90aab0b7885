/**
 * The estate stage: works out abend routines, verdicts on copybooks, the graph of members and the
 * report from the results of all files. It changes no result, and their order does not matter.
 */
@API(status = INTERNAL)
package org.coboldeadcode.analysis.merge;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
