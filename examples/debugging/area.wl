area[circle[r_?NumberQ]] := 3 r^2
area[box[w_Integer, h_Integer]] := w h /; w > 0 && h > 0
