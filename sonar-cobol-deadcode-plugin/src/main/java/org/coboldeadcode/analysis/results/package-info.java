/** The immutable result of one file, which names all that it rests on and holds no syntax tree. */
@API(status = INTERNAL)
package org.coboldeadcode.analysis.results;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
