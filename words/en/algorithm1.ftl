### The `dynamic` lab: Algorithm 1 of Hyyrö, Narisawa and Inenaga.

algorithm1 = Algorithm 1
    .figure-1 = Figure 1
    .example = relation → correlate
    .theorem-4 = Theorem 4
    .inside = A costly edit inside B

algorithm1-about =
    .question = When B loses a symbol, must the whole table be filled again?
    .paper = Heikki Hyyrö, Kazuyuki Narisawa and Shunsuke Inenaga, *Dynamic Edit Distance Table under a General Weighted Cost Function*. Algorithm 1 is its name there, and the pseudocode has its line numbers.
    .watch = Watch what changes once the table is kept as differences between neighbours.

term-affected = A cell is affected if one of the two numbers that it is computed from has changed: the L of the cell above it, or the U of the cell to its left. After B loses its first symbol, these are exactly the cells that change.
term-prev = prevΔ lists the rows whose U changed in the column before. Those rows are affected in this column.
term-curr = currΔ collects the rows whose U changes in this column, for the next column to use.
term-sentinel = A row number just past the last row. It marks the end of a list.

## The story

algorithm1-act =
    .table = The table
    .edit = B is edited
    .values = The values change
    .differences = Do the differences?
    .follow = Follow the changes
algorithm1-story =
    .table = The distance from { QUOTE($a) } to { QUOTE($b) } is **{ $before }**: the last cell of the table *D*.
    .table-caption = Point at any cell to see how it comes from its neighbours.
    .table-caption-still = {""}
    .answer = the distance
    .cells = *A* runs down the side and *B* along the top. Each cell holds the cost of turning a [prefix](term:prefix) of *A* into a prefix of *B*, by inserting, deleting and substituting symbols. [ε](term:epsilon) is the empty prefix.
    .filling = A cell is worked out from three neighbours: above, left and upper left. So filling the table takes one step for every cell.
    .question = Now suppose that *B* is edited. **Must we fill the whole table again?**
    .edit = { $edit } The distance goes from **{ $before }** to **{ $after }**.
    .edit-caption =
        The table *D*′ is for the new *B*. { $opening ->
            [remove-first] It is drawn one column to the right, so that each symbol of *B* keeps its column, and the two tables can be compared cell by cell.
            [prepend] *D* is drawn one column to the right, so that each symbol of *B* keeps its column, and the two tables can be compared cell by cell.
           *[other] Each symbol of *B* keeps its column, so that the two tables can be compared cell by cell.
        } How many cells do you think are as they were?
    .values =
        { $how_many ->
            [all] Every value changes: all **{ COUNT($moved) }** that a new table would have to fill.
            [most] Nearly every value changes: **{ COUNT($moved) }** of the { COUNT($afresh) } that a new table would have to fill.
           *[some] Of the { COUNT($afresh) } values that a new table would have to fill, **{ COUNT($moved) }** change.
        }
    .values-caption = *Ch* is the change in each cell: *D*′ less *D*. Repairing *D* means rewriting every coloured cell. But look for patches of one colour: there, neighbours have changed by the **same** amount.
    .differences =
        { $how_many ->
            [no-fewer] Here differences do no better: **{ COUNT($changed) }** of the { COUNT($afresh) } cells of *DR* change. Try longer strings.
            [few] The differences hardly change: only **{ COUNT($changed) }** of the { COUNT($afresh) } cells of *DR* do.
           *[some] Kept as differences, **{ COUNT($changed) }** of the { COUNT($afresh) } cells change.
        }
    .differences-caption =
        { $opening ->
            [remove-first] So *DR* changes only along the borders between unequal values of *Ch*. The orange cells, each with a border on its upper or left edge, are the [affected](term:affected) ones. Algorithm 1 has to find them.
           *[other] So, outside the edited column, *DR* changes only along the borders between unequal values of *Ch*, in the cells with a border on their upper or left edge. Algorithm 1 follows those borders.
        }
    .done = Done. The **{ COUNT($changed) }** affected cells all changed, and { COUNT($spare) } more in column 2 were recomputed to no effect. That is { COUNT($recomputed) } cells, where a new table has { COUNT($afresh) }.
    .affected = [affected](term:affected)
    .follow = { algorithm1-story.follow-still } Press → or Play.
    .follow-still = Algorithm 1 has only *DR*, so it finds the borders as it goes. After its first column, it recomputes a cell only if that cell is [affected](term:affected): if the *L* above it, or the *U* to its left, has changed.
algorithm1-reading = Reading *DR*
    .note = cell ({ $i }, { $j })
    .in-d = in *D*′
    .in-dr = in *DR*
    .tile-u = *U* = **{ $u }**
    .tile-l = *L* = **{ $l }**
    .u = *U*, on the upper edge, is the cell less the one above: { $here } − { $above } = { $u }.
    .l = *L*, on the left edge, is the cell less the one to its left: { $here } − { $beside } = { $l }.
    .why = If two neighbours change by the same amount, their difference stays as it was.

## The pseudocode has the paper's line numbers. Lines 2 and 3 depend on $opening, the kind of edit.
## $e is the edited column, $left the one before it, and $first the first to be recomputed.

algorithm1-code =
    .each-row =
        { $opening ->
            [listed] **for** each row *i* listed for *b*~1~ **do**
           *[other] **for** *i* ← 1 **to** *m* **do**
        }
    .open-row =
        { $opening ->
           *[remove-first] > *prev*Δ[*i*] ← *i* + 1; *DR*[*i*, 1].*U* ← δ(*a*~i~, ε)
            [listed] > add *i* to *prev*Δ; *DR*[*i*, 1].*U* ← δ(*a*~i~, ε)
            [prepend] > *prev*Δ[*i*] ← *i* + 1; *DR*[*i*, 0].*U* ← δ(*a*~i~, ε)
            [insert] > *prev*Δ[*i*] ← *i* + 1; *DR*[*i*, { $e }].*U* ← *DR*[*i*, { $left }].*U*
            [remove] > *DR*[*i*, { $e }].*U* ← *DR*[*i*, { $left }].*U*; if it changed, add *i* to *prev*Δ
            [substitute] > **if** δ(*a*~i~, *b*~{ $e }~) **or** δ(ε, *b*~{ $e }~) changed, add *i* to *prev*Δ
        }
    .open-row-note =
        { $opening ->
            [remove-first] {""}
            [listed] Hyyrö, Narisawa and Inenaga remark that the first two columns can be made minimal, and leave out how.
           *[other] Hyyrö, Narisawa and Inenaga give this line only for removing the first symbol of B.
        }
    .start =
        { $whole ->
           *[true] *i* ← 1; *j* ← { $first }; *DR*[0, *j*].*L* ← δ(ε, *b*~j~); *currIdx* ← 1; *prevIdx* ← 1
            [false] end *prev*Δ with *m* + 1; *i* ← *prev*Δ[1]; *j* ← { $first }; set *DR*[0, *j*].*L*
        }
    .start-note =
        { $opening ->
            [remove-first] Corrected: Hyyrö, Narisawa and Inenaga print j ← 1, which undoes line 2.
            [listed] {""}
           *[other] Hyyrö, Narisawa and Inenaga give this line only for removing the first symbol of B.
        }
    .each-column = **while** *i* ≤ *m* **and** *j* ≤ *n* **do**
    .each-cell = > **while** *i* ≤ *m* **do**
    .read = > > *x* ← *DR*[*i* − 1, *j*].*L*; *y* ← *DR*[*i*, *j* − 1].*U*
    .minimum = > > *z* ← min{"{"}*x* + δ(*a*~i~, ε), *y* + δ(ε, *b*~j~), δ(*a*~i~, *b*~j~){"}"}
    .minimum-note = This line is right. The recurrence printed before it pairs x and y with each other’s cost.
    .new = > > *new*.*L* ← *z* − *y*; *new*.*U* ← *z* − *x*
    .old = > > *old*.*L* ← *DR*[*i*, *j*].*L*; *old*.*U* ← *DR*[*i*, *j*].*U*
    .write = > > *DR*[*i*, *j*].*L* ← *new*.*L*; *DR*[*i*, *j*].*U* ← *new*.*U*
    .if-u-changed = > > **if** *old*.*U* ≠ *new*.*U* **then**
    .note-row = > > > *curr*Δ[*currIdx*] ← *i*; *currIdx* ← *currIdx* + 1
    .down = > > *i* ← *i* + 1
    .if-l-same = > > **if** *old*.*L* = *new*.*L* **then**
    .now = > > > *now* ← *i*
    .repeat = > > > **repeat**
    .take-row = > > > > *i* ← *prev*Δ[*prevIdx*]; *prevIdx* ← *prevIdx* + 1
    .until = > > > **until** *i* ≥ *now*
    .close-list = > *curr*Δ[*currIdx*] ← *m* + 1
    .swap = > swap *curr*Δ and *prev*Δ
    .next-column = > *currIdx* ← 1; *i* ← *prev*Δ[1]; *prevIdx* ← 2; *j* ← *j* + 1

## Captions, in the order of the lines

algorithm1-each-row =
    .none = { $story } A is empty, so there is no row to prepare.
    .first = { $story } Instead of filling a new table, Algorithm 1 repairs [DR](term:dr), starting from column { $e }.
    .next = Row { $i } of { $m } is next to be prepared.
algorithm1-open-row =
    .remove-first = Column 1 becomes the left edge of the table: DR[{ $i }, 1].U is { $u }, the cost of deleting { QUOTE($symbol) }, and { algorithm1-listed }.
    .prepend = A new left edge goes in front: DR[{ $i }, 0].U is { $u }, the cost of deleting { QUOTE($symbol) }, and { algorithm1-listed }.
    .insert = The new column starts as a copy of column { $left }: DR[{ $i }, { $e }].U is { $u }, and { algorithm1-listed }.
    .remove =
        { $queued ->
            [true] Without column { $e }, the U to the left of column { $j } is { $u } and not { $old }, so row { $i } joins [prevΔ](term:prev).
           *[false] With or without column { $e }, the U to the left of column { $j } is { $u }, so row { $i } of column { $j } can stay.
        }
    .substitute =
        { $queued ->
            [true] The costs of the diagonal step and of the insertion go from { JOIN($old, last: " and ") } to { JOIN($new, last: " and ") }, so row { $i } joins [prevΔ](term:prev).
           *[false] The costs of the diagonal step and of the insertion are still { JOIN($new, last: " and ") }, so row { $i } of column { $j } can stay.
        }
algorithm1-listed =
    { $last ->
        [true] the [sentinel](term:sentinel) { $next } closes [prevΔ](term:prev)
       *[false] row { $next } joins [prevΔ](term:prev)
    }
algorithm1-start =
    .no-column = There is no column { $j }, so nothing is left to recompute.
    .every-row = The left edge is ready. The repair starts at row 1 of column { $j }, and takes all of that one column.
    .no-row = No row of column { $j } has a new input, so [prevΔ](term:prev) holds only the [sentinel](term:sentinel) { $sentinel }.
    .some-rows = The [sentinel](term:sentinel) { $sentinel } closes [prevΔ](term:prev), and the repair starts at its first row: { $i }, in column { $j }.
algorithm1-each-column = Column { $j } has a row waiting ({ $i } ≤ { $m }), so it is processed.
algorithm1-each-cell =
    .past = i = { $i } is past the last row, { $m }, so column { $j } is finished.
    .inside = Row { $i } is inside the table ({ $i } ≤ { $m }), so cell ({ $i }, { $j }) is recomputed.
algorithm1-read = Cell ({ $i }, { $j }) needs two differences: x = { $x }, the L above it, and y = { $y }, the U to its left.
algorithm1-minimum =
    { $same ->
        [true] Deleting { QUOTE($from) } gives { $deleting }, inserting { QUOTE($to) } gives { $inserting }, and keeping { QUOTE($from) } gives { $diagonal }, so z = { $z }.
       *[false] Deleting { QUOTE($from) } gives { $deleting }, inserting { QUOTE($to) } gives { $inserting }, and substituting { QUOTE($to) } for { QUOTE($from) } gives { $diagonal }, so z = { $z }.
    }
algorithm1-sum = { $base } + { $cost } = { $total }
algorithm1-new = The new differences are L = z − y = { $z } − { TERM($y) } = { $l } and U = z − x = { $z } − { TERM($x) } = { $u }.
algorithm1-old = The cell’s old L = { $l } and U = { $u } are kept, to see what changes.
# Line 10 says why the cell was recomputed, and then what came of it.
algorithm1-cause =
    .first-column = Cell ({ $i }, { $j }) is recomputed like all of column { $j }, where the repair starts, whether it needs it or not.
    .above = Cell ({ $i }, { $j }) is [affected](term:affected), because the L above it went from { $old_x } to { $x }.
    .left = Cell ({ $i }, { $j }) is [affected](term:affected), because the U to its left went from { $old_y } to { $y }.
    .both = Cell ({ $i }, { $j }) is [affected](term:affected), because the L above it went from { $old_x } to { $x }, and the U to its left from { $old_y } to { $y }.
    .costs = Cell ({ $i }, { $j }) is recomputed, because its column’s new symbol has other costs.
algorithm1-write =
    .same = It comes out as it was: U = { $u } and L = { $l }.
    .u = Its own U goes from { $old_u } to { $u }, and its L stays { $l }.
    .l = Its own U stays { $u }, and its L goes from { $old_l } to { $l }.
    .both = Its own U goes from { $old_u } to { $u }, and its L from { $old_l } to { $l }.
algorithm1-if-u =
    .same = U is still { $u }, so the cell to the right has nothing new to read from this one.
    .last = U changed from { $old_u } to { $u }, so row { $row } is noted, though no column follows.
    .changed = U changed from { $old_u } to { $u }, so row { $row } is recomputed in the next column.
algorithm1-note-row = Row { $row } goes into currΔ[{ $index }], the list of rows whose U changed in column { $j }.
algorithm1-down = i moves down to { $i }, in case the cell below is [affected](term:affected).
algorithm1-if-l =
    .same = L is still { $l }, so nothing new flows downwards: the next row comes from [prevΔ](term:prev).
    .last = L changed from { $old_l } to { $l }, but there is no row below row { $row }.
    .changed = L changed from { $old_l } to { $l }, so the cell below, in row { $i }, is recomputed next.
algorithm1-now = now = { $now } records that the rows up to { $row } are done.
algorithm1-repeat = [prevΔ](term:prev) is searched from position { $index } for a row that is at least { $now }.
algorithm1-take-row =
    .sentinel = prevΔ[{ $index }] is the [sentinel](term:sentinel) { $i }.
    .row = prevΔ[{ $index }] is row { $i }.
algorithm1-until =
    .passed = { $i } < { $now }: row { $i } has been recomputed already, so the search goes on.
    .sentinel = { $i } ≥ { $now }: the [sentinel](term:sentinel) ends the search, as no waiting row is left.
    .next =
        { $skipped ->
            [0] { $i } ≥ { $now }: row { $i } is next.
            [one] { $i } ≥ { $now }: row { $i } is next, and the jump leaves 1 cell untouched.
           *[other] { $i } ≥ { $now }: row { $i } is next, and the jump leaves { COUNT($skipped) } cells untouched.
        }
algorithm1-finished =
    { $rows ->
        [0] Column { $j } is finished. No U changed in it, so no cell of column { $next } is [affected](term:affected).
        [one] Column { $j } is finished. U changed in 1 row, so in column { $next } that row is [affected](term:affected).
       *[other] Column { $j } is finished. U changed in { COUNT($rows) } rows, so in column { $next } those rows are [affected](term:affected).
    }
    .last = Column { $j } is finished, and it is the last.
algorithm1-close-list = { algorithm1-finished } The list [currΔ](term:curr) has noted this, and ends in the [sentinel](term:sentinel) { $sentinel }.
    .last = { algorithm1-finished.last } The [sentinel](term:sentinel) { $sentinel } closes [currΔ](term:curr).
algorithm1-swap =
    { $rows ->
        [one] The lists swap roles: the 1 row just noted will be read as [prevΔ](term:prev).
       *[other] The lists swap roles: the { COUNT($rows) } rows just noted will be read as [prevΔ](term:prev).
    }
algorithm1-next-column =
    .past = j = { $j } is past the last column.
    .no-row = [prevΔ](term:prev) holds only the [sentinel](term:sentinel) { $i }: no row of column { $j } is waiting.
    .begins = [currΔ](term:curr) starts afresh, and column { $j } begins at row { $i }, the first in [prevΔ](term:prev).

## Panels

algorithm1-work = Recomputed { dynamic-of-new-table }
algorithm1-lists = Rows to recompute
    .note = ∎ is the sentinel
    .holds = { $name }: { JOIN($rows) }.
    .empty = { $name }: empty.
algorithm1-square = A cell
    .name = One cell
    .cell = Cell ({ $i }, { $j })
    .note = and its neighbours in { $table }
    .description = Four cells: d, d + x to its right, d + y below it, and d + z. { JOIN($known) }
    .delete = delete
    .insert = insert
    .keep = keep
    .x = *x* is the *L* of the cell above.
    .y = *y* is the *U* of the cell to the left.
    .z = *z* is the cheapest of the three arrows.
    .substitute = substitute
algorithm1-bound =
    .note = changed cells in each column
    .description = Changed cells by column. U changed in at most { $most } rows of a column.
    .description-bounded = Changed cells by column. U changed in at most { $most } rows of a column; the bound is { $bound }.
    .axis = column *j*
    .line = bound on *U*: 2*c* = { COUNT($bound) }
    .line-above = bound on *U*: 2*c* = { COUNT($bound) } ↑
    .u = *U* changed
    .l = only *L* changed
    .why = Let *c* be the greatest cost, in units of the costs’ greatest common divisor: here { COUNT($c) }. *Ch* lies between −*c* and *c* and is monotone, so *U* changes in at most 2*c* rows of a column, and *L* in at most 2*c* columns of a row.
    .tight = So at most 2*c*(*m* + *n*) = { COUNT($most) } cells change. So far: **{ COUNT($total) }**.
    .loose = So at most 2*c*(*m* + *n*) = { COUNT($most) } cells change, which on a table this small is no better than *m*·*n*. So far: **{ COUNT($total) }**.
    .none = Theorem 4 is about removing or prepending the first symbol of *B*. After other edits *Ch* need not be monotone, so its proof does not apply. Changed so far: **{ COUNT($total) }** cells.

## Practice

algorithm1-ask-z = z for cell ({ $i }, { $j })
    .diagonal = ↘ the diagonal
    .delete = ↓ x and a deletion
    .insert = → y and an insertion
algorithm1-ask-u = With z = { $z }, what is the cell’s new U?
    .topic = differences
    .hint = U is this cell, d + z, less the cell above it, d + x.
    .gave-l = That is z − y, which is L. U is the difference from the cell above.
    .sign = The sign is reversed: take the cell above from this one.
    .other = Take the cell above, d + x, from this one, d + z.
algorithm1-ask-list = Row { $i } has been recomputed. What goes into currΔ?
    .topic = what goes into currΔ
    .row = row { $i }
    .nothing = nothing
    .hint = currΔ lists the rows that the next column must look at, and the next column reads only U.
    .below = The row below is reached by line { $line }, not through currΔ. The list is for the next column.
    .changed = U went from { $old } to { $u }, and the cell to the right reads it.
    .same = The cell came out as it was, so the next column has nothing new to read.
    .only-l = Only L changed. That affects the cell below, not the next column.
algorithm1-ask-next = Cell ({ $i }, { $j }) has been recomputed. Which cell is next?
    .topic = the order of the traversal
    .hint = If L changed, the cell below. If not, the next row in prevΔ. After the last, the first row of currΔ in the next column.
    .next-column = Cell ({ $i }, { $j }). Column { $left } has no row left to recompute, and row { $i } is the first whose U changed in it.
    .below = Cell ({ $i }, { $j }). L changed from { $old } to { $l }, so the cell below is affected.
    .listed = Cell ({ $i }, { $j }). L did not change, so the next row comes from prevΔ.
    .straight-down = That is how a whole table is filled. Algorithm 1 goes straight down only if L changed, or prevΔ holds that row.
    .too-far = Column { $j } is not finished yet. Rows in currΔ wait for the next column.
    .finished = Column { $j } has nothing left to recompute.
    .wrong-start = The column is right, but it starts at the first row whose U changed, not at any other.
    .wrong-row = The column is right. Did L change? If not, look in prevΔ.
