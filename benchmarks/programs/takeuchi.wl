(* Takeuchi's function, by definitions with patterns and conditions. *)

tak[x_, y_, z_] := z /; x <= y
tak[x_, y_, z_] := tak[tak[x - 1, y, z], tak[y - 1, z, x], tak[z - 1, x, y]]
