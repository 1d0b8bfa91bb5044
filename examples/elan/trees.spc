// The variables and the operators of binary trees, for unify.lgi.
specification trees
  Vars x y z
  Ops leaf:0 node:2
end of specification
