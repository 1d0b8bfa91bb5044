package dev.alces.languages.internal.elan.reader;

import dev.alces.kernel.Sort;
import dev.alces.kernel.Term;
import dev.alces.kernel.Variable;
import dev.alces.languages.internal.elan.theory.ElanModule;
import org.jspecify.annotations.Nullable;

/**
 * What a logic description does with a query. Its terms are templates.
 *
 * @param scope the module in which queries are written
 * @param query the variable that stands for the query in the other terms
 * @param strategy null if the start term is only normalised
 * @param check what must be true of a query, if anything must
 */
public record Description(
    ElanModule scope,
    Variable query,
    Sort querySort,
    @Nullable Term strategy,
    Term subject,
    Sort subjectSort,
    @Nullable Term check) {}
