(* A chemical soup. The order and the grouping of its contents mean nothing, so each
   reaction finds its reagents wherever they are, and runs until one of them is used up. *)

SetAttributes[soup, {Flat, Orderless, OneIdentity}]

soup[hydrogen, hydrogen, oxygen] := soup[water, water]
soup[methane, oxygen, oxygen] := soup[carbonDioxide, water, water]

(* mix[3 hydrogen + oxygen] pours the amounts in, and counts what comes out. *)
mix[amounts_] := Plus @@ soup @@ pour[amounts]

pour[first_ + rest_] := Join[pour[first], pour[rest]]
pour[Optional[n_Integer] kind_Symbol] := Table[kind, n]

(* Numbers can react too: a number swallows its multiples, and the primes are left. *)
SetAttributes[sieve, Orderless]

sieve[m_, n_, rest___] /; Mod[n, m] == 0 := sieve[m, rest]

primes[limit_] := List @@ sieve @@ Range[2, limit]

mix[5 hydrogen + methane + 4 oxygen]
primes[30]
