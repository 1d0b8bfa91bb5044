package dev.alces.spec.equations;

import dev.alces.kernel.Term;
import io.vavr.collection.List;

/** A query's normal form, and the effects on the way to it in their order. */
record Answer(Term query, Term normalForm, List<Term> effects) {}
