### The lab `table`. $task, $edit and $sum are phrases of classic.ftl.

table-title = The table
table-about =
    .question = What is the cheapest way to turn one string into another?
    .watch = Each [cell](term:cell) is the least of three sums, and the last cell is the answer.
    .paper = Robert A. Wagner and Michael J. Fischer, “The String-to-String Correction Problem”, *Journal of the ACM* 21(1), 1974, pages 168–173.
table-grain =
    .line = line
    .cell = cell
    .sweep = sweep
table-chapter =
    .row = row { $front }
    .column = column { $front }
    .anti-diagonal = anti-diagonal { $front }
    .traceback = traceback
    .script = edit script
table-order = Fill by
    .rows = rows
    .columns = columns
    .memoised = [recursion](term:memoised)
    .diagonals = [anti-diagonals](term:anti-diagonal)
table-view = View
    .steps = Fill it
    .tree = Why a table
    .graph = Graph
    .paths = All paths
    .draw = Your path

# The notation gives every argument: $here is D[i, j], $above is D[i − 1, j], $a is A[i], and so on.
table-code =
    .corner = { $corner } ← 0
    .first-column = **for** *i* ← { $rows } **do** { $column } ← { $free_a ->
            [true] 0
           *[false] { $column_before } + del({ $a })
        }
    .first-column-note = del({ $a }) is the cost of deleting that symbol.
    .first-row = **for** *j* ← { $columns } **do** { $row } ← { $free_b ->
            [true] 0
           *[false] { $row_before } + ins({ $b })
        }
    .first-row-note = ins({ $b }) is the cost of inserting that symbol.
    .next-cell = **for each** other cell (*i*, *j*), by { $order } **do**
    .diagonal = > *diag* ← { $diagonal } + sub({ $a }, { $b })
    .diagonal-note = sub is the cost of substituting, or 0 to keep.
    .up = > { $up } ← { $above } + del({ $a })
    .left = > { $left } ← { $beside } + ins({ $b })
    .write = > { $here } ← min{"{"}*diag*, { $up }, { $left }{"}"}
    .last-cell = (*i*, *j*) ← { $last }
    .look-back = **while** { $unfinished } **do**
    .step-back = > step back along one move that gave { $here }
    .apply = **for each** move, from { $first } on, **do** apply it
    .return = **return** { $answer }
table-piece =
    .up-to = 1 **to** { $last }
    .down-from = { $last } − 1 **down to** 0
    .best-cell = a best cell
    .best-end = a best cell of those that may end it
    .not-at = (*i*, *j*) ≠ { $cell }
    .positive = { $here } > 0
    .not-free = (*i*, *j*) is no free start
    .first = the first
    .best = that best value
memoised-code =
    .call = **function** fill(*i*, *j*), first called for { $last }
    .hit = > **if** { $here } is known **then return** it
    .diagonal =
        > { $lcs ->
            [true] **if** { $a } = { $b } **then** *diag* ← { $call_diagonal } + 1
           *[false] *diag* ← { $call_diagonal } + sub({ $a }, { $b })
        }
    .diagonal-note = A call that would leave the table is not made.
    .up =
        > { $lcs ->
            [true] **else** { $up } ← { $call_above }
           *[false] { $up } ← { $call_above } + del({ $a })
        }
    .left =
        > { $lcs ->
            [true] > { $left } ← { $call_beside }
           *[false] { $left } ← { $call_beside } + ins({ $b })
        }
    .write =
        > { $here } ← the { $lcs ->
            [true] greatest
           *[false] least
        } of them, or 0 if none; **return** it
    .last-cell = { table-code.last-cell }
    .look-back = { table-code.look-back }
    .step-back = { table-code.step-back }
    .apply = { table-code.apply }
    .return = { table-code.return }

## Captions. $entry is a classic-entry, and $meaning a table-meaning.

table-meaning =
    .edit = the least cost of turning { QUOTE($from) } into { QUOTE($to) }, with no symbol edited twice
    .damerau = the least cost of turning { QUOTE($from) } into { QUOTE($to) }, by edits and [swaps](term:swap)
    .global = the best [score](term:alignment-score) for aligning { QUOTE($from) } with { QUOTE($to) }
    .local =
        the best [score](term:alignment-score) for aligning { $suffixes ->
            [true] a start of { QUOTE($from) } with a start
           *[false] an end of { QUOTE($from) } with an end
        } of { QUOTE($to) }
    .lcs = the length of a longest common [subsequence](term:subsequence) of { QUOTE($from) } and { QUOTE($to) }
    .free = { $meaning }, where any { table-part.far } of { $name } may be left out for free
    .either-free = { $meaning }, where any { table-part.far } of one string may be left out for free
table-part =
    .prefix = [prefix](term:prefix)
    .suffix = [suffix](term:table-suffix)
    .far =
        { $suffixes ->
            [true] end
           *[false] start
        }
    .near =
        { $suffixes ->
            [true] start
           *[false] end
        }
    .best =
        { $scored ->
            [true] greatest
           *[false] least
        }
term-table-suffix = A suffix is the end of a string: its last few symbols, or none of them, or all.
table-cell =
    .filled = { $entry } = { $value } is { $meaning }.
    .unfilled = { $entry } is not filled yet. It will be { $meaning }.
table-way = { $arrow } { $what }
    .keep = keep { QUOTE($from) }
    .substitute = substitute { QUOTE($to) } for { QUOTE($from) }
    .delete = delete { QUOTE($from) }
    .insert = insert { QUOTE($to) }
    .swap = swap, from { QUOTE($from) } to { QUOTE($to) }
    .pair = pair { QUOTE($from) } with { QUOTE($to) }
    .gap = { QUOTE($alone) } against { $gap }
    .skip = skip { QUOTE($alone) }

# $sources is a list of table-source. $whole is false where $text is only a part of the string.
table-step =
    .corner = Each cell will hold the least cost of turning a { $part } of A into a { $part } of B, with no symbol edited twice. From [ε](term:epsilon) to ε that is 0.
    .nothing = { $entry } is about no symbols at all, so it is 0.
    .border = For { $entry } there is no choice but to { $edit }, for { $sum }.
    .free-border = { $entry } = 0, because the { table-part.far } of { $name } may be left out for free.
    .next-cell = { $entry } is { $meaning }. There are three ways for that to end.
    .next = { $entry } is { $meaning }.
    .candidate = { $opening }: after { $task }, { $edit }, so { $name } = { $sum }.
    .read = { $opening }: take { $entry } and { $edit }, so { $name } = { $sum }.
    .write =
        { $entry } = { $value }, the { table-part.best } of { JOIN($sums, last: " and ") }: it comes { $tie ->
            [true] { JOIN($sources, by: " or ") }, in a tie.
           *[false] { $sources }.
        }
    .last-cell = The last cell is for all of A and all of B, so the distance is { $value }; a [traceback](term:traceback) from it tells the edits.
    .first-cell = { $entry } is for all of A and all of B, so the distance is { $value }. Following the winners from it gives the edits, first to last.
    .free-end =
        With a free { table-part.near }, the answer is the { table-part.best } value along that edge of the table: { $entry } = { $value }. { $count ->
            [one] No other cell there is as good.
           *[other] { COUNT($count) } cells there are as good as that.
        }
    .look-back =
        { $entry } = { $value } came { $tie ->
            [true] { JOIN($sources, by: " or ") }, in a tie
           *[false] { $sources }
        }: the neighbour plus the move’s { $scored ->
            [true] score
           *[false] cost
        } must make { $value }.
    .arrived = The traceback has reached ({ $i }, { $j }), so the [path](term:classic-path) accounts for every symbol of A and B.
    .arrived-free = The traceback stops at ({ $i }, { $j }). Whatever the path has not passed is left out for free.
    .step-back =
        Go { $suffixes ->
            [true] on
           *[false] back
        } to ({ $i }, { $j }), noting the move: { $edit }, since { $sum }.
    .apply =
        { $whole ->
           *[true] Now { $edit }, at cost { $cost }: the string is { QUOTE($text) }, and the cost so far is { $value }.
            [false] Now { $edit }, at cost { $cost }: around there the string reads { QUOTE($text) }, and the cost so far is { $value }.
        }
    .own-path = The table is full, and its last cell says that the best path costs { $distance }. The path on show is your own.
table-return =
    .whole = A has become B at cost { $value }, the least of any [path](term:classic-path) through the table.
    .part = { QUOTE($from) } has become { QUOTE($to) } at cost { $value }, the least that the free ends allow.
    .ties =
        { $count ->
            [one] No other path is as cheap.
           *[other] Because of ties, { COUNT($count) } paths are that cheap.
        }
    .countless =
        Because of ties, more than a million billion paths are that { $scored ->
            [true] good.
           *[false] cheap.
        }
table-source =
    { $side ->
       *[diagonal] from the diagonal
        [up] from above
        [down] from below
        [left] from the left
        [right] from the right
        [swap] from a swap
    }
table-opening =
    { $side ->
       *[diagonal] From the diagonal
        [up] From above
        [down] From below
        [left] From the left
        [right] From the right
        [swap] By a swap
    }

## The memoised recursion

term-memoised = A memoised function keeps each answer in a table, and looks there before it works anything out.
memoised-step =
    .call =
        A call asks for { $entry }, which is { $meaning }. { $waiting ->
            [0] It is the first call.
            [one] 1 call is waiting for it.
           *[other] { COUNT($waiting) } calls are waiting for it.
        }
    .hit = { $entry } = { $value } is in the table already, so the call returns at once.
memoised-unneeded = No call asked for { $entry }, so it was never worked out.
memoised-stack = The stack
    .note = calls that have not returned, the latest first
    .work = **{ COUNT($computed) }** of { COUNT($cells) } cells worked out, **{ COUNT($hits) }** found in the table
    .more = … and { COUNT($count) } more
    .waiting = waiting for a call
    .hit = found in the table

## Variations

table-variant = Variant
    .subproblems = Cells are about
    .prefixes = prefixes
    .suffixes = suffixes
    .ties = Ties prefer
    .tie-order = { JOIN($names) }
    .diagonal = diagonal
    .free = Free ends
    .none = none
    .search = search: A within B
    .fitting = fitting: B within A
    .overlap = overlap: A’s end on B’s start
    .semi-global = semi-global: all four
    .other = as in the link
    .within = Mark matches within
table-search = Matches in *B*
    .note = { COUNT($count) } within cost { $within }
    .match = { $start } to { $end }, at cost { $cost }
    .waiting = Each cell of the last row will hold the least cost of a match that ends there.
    .none = No match is within that cost.
    .legend = where a match ends
table-best-end = holds the answer
table-word-errors = The [word error rate](term:word-error-rate) is ({ $substitutions } substituted + { $deletions } deleted + { $insertions } inserted) / { $words } = **{ $rate }%**.
term-word-error-rate = The edits of one optimal path, divided by the number of words in A, the reference. Paths that tie may split the edits differently.
table-book =
    .jurafsky-martin = Jurafsky and Martin’s example
    .erickson = Erickson’s example
    .princeton = Princeton’s example, by suffixes
    .search = Search with errors
    .speech = Word error rate
table-ask =
    .swapped = That is what comes of swapping insertion and deletion. A step along A deletes a symbol; a step along B inserts one.
    .hint = Take the greatest of: { JOIN($ways, by: "; ") }.
    .solution = The greatest is { $best }, by { JOIN($winners, by: " or by ") }.
    .least = That is the least candidate. Here the greatest wins.
    .loser = That is one candidate ({ $label }: { $sum }), but not the greatest.
    .wrong = No candidate gives that. Add each step’s score to its neighbour, and take the greatest.

## Notation

notation = Notation
    .preset = As in
    .own = your own
    .usual = editscope
    .jurafsky-martin = Jurafsky and Martin
    .erickson = Erickson
    .skiena = Skiena
    .langmead = Langmead
    .code = a program
    .rows = Down the side
    .origin = Cell (0, 0)
    .top-left = top left
    .bottom-left = bottom left
    .name = The table’s name
    .empty = The empty string
    .blank = nothing
    .base = Positions count from
    .arrows = Arrows
    .path = on optimal paths
    .none = none
    .one = one in each cell
    .all = all in each cell
    .direction = They point
    .forward = to the cell
    .backward = back to its source
    .pointer = gives the cell its value

## Fill it

# $paths is table-optimal.
table-headline =
    .question = Fill in the table, to find the cheapest way from *A* to *B*.
    .distance = The distance is **{ $distance }**.
    .finale = The distance is **{ $distance }**, by { $paths }.
    .browsing = Number **{ $path }** of { $paths }.
# $count is written out already, as it may have hundreds of digits.
table-optimal =
    { $one ->
        [true] **1** [optimal path](term:table-optimal)
       *[false] **{ $count }** [optimal paths](term:table-optimal)
    }
term-table-optimal = A way through the table, one column of an alignment a move, that no other way beats.
table-note =
    rows are { $suffixes ->
        [true] [suffixes](term:table-suffix)
       *[false] [prefixes](term:prefix)
    } of *{ $rows }*, columns of *{ $columns }*
table-legend =
    .optimal = on an optimal path
    .chosen = this path
    .other = others
    .next = a move that you can make
    .winner = gives the cell its value
    .loser = dearer, or not tried yet
    .first = a first call
    .own = on your path
    .repeat = a call that was made before
table-waiting =
    .edits = An edit inserts, deletes or substitutes one symbol, and has a cost. Keeping a symbol is free. The edits will be acted out here, once the table is full.
    .noted = The moves are noted last first, and then applied to A.
    .alignment = It is read from the path, once the table is full.
    .own = Your moves will be listed here.
    .nothing = The best alignment has no columns.
    .empty = Both strings are empty.

## Why a table. $calls is table-tree.calls.

table-tree = Calls of edit({ $i }, { $j })
    .headline = Without a table, edit({ $i }, { $j }) takes { $calls }.
    .calls =
        { $one ->
            [true] **1** call
           *[false] **{ $count }** calls
        }
    .whole = all of them
    .top = the top { $levels } levels
    .description = The call tree. Of { $drawn } calls drawn, { $repeats } repeat an earlier one.
    .recursion = Plain recursion: { $calls }
    .table = The table: ({ $i } + 1)({ $j } + 1) = **{ COUNT($cells) }** cells
    .caption = The function edit finds the distance with no table. Each node is one call, and under it are the three calls that it makes.
    .about = The function remembers nothing, so it repeats its calls. The table works each one out once.
    .invitation = Point at a cell to find its calls. Click an inner one for its own tree.
    .invitation-still = {""}
    .called =
        edit({ $i }, { $j }) is called **{ COUNT($times) }** { $times ->
            [one] time
           *[other] times
        }.
    .called-in-part =
        edit({ $i }, { $j }) is called **{ COUNT($times) }** { $times ->
            [one] time
           *[other] times
        } in these levels.
table-function = The function
    .note = from *i* symbols of *A* to *j* of *B*
    .heading = **function** edit(*i*, *j*)
    .first-row = **if** *i* = 0 **then return** the cost of inserting { $all_b }
    .first-column = **if** *j* = 0 **then return** the cost of deleting { $all_a }
    .diagonal = *diag* ← edit(*i* − 1, *j* − 1) + keep or substitute
    .up = { $up } ← edit(*i* − 1, *j*) + delete { $a }
    .left = { $left } ← edit(*i*, *j* − 1) + insert { $b }
    .return = **return** min{"{"}*diag*, { $up }, { $left }{"}"}
    .description = { JOIN($lines, by: "; ") }

## Graph

table-graph = Dependency graph
    .whole = each edge is an edit, with its cost
    .part = the part around the current cell
    .description = Rows { $top } to { $bottom } and columns { $left } to { $right } as a graph.
    .edges = Each cell is a node, and each edit an edge with its cost: { $insert } inserts, { $delete } deletes, and { $diagonal } substitutes or, for 0, keeps.
    .shortest = { $here } is the length of a shortest path from the corner. Any order that follows the edges fills the table.

## All paths

table-paths = Paths
    .note = how many lead to each cell
    .branching = { table-paths.branching-still } Point at an edit to find its cell, or the reverse.
    .branching-still = Where moves tie, paths branch. The marked cells are those of all paths that come to **{ $distance }**; the one traced out is spelt out here.
    .counting = The paths into a cell are those into its winning neighbours, added up. That counts them all, and finds any one by its number, without listing them.
    .exactly = There are exactly { $count }.
    .previous = Previous
    .previous-hint = Previous optimal path
    .next = Next
    .next-hint = Next optimal path
    .go = Go to
    .go-hint = Path number
table-count =
    .unused = No optimal path goes through ({ $i }, { $j }), so it is never counted.
    .start = A path starts here, in one way.
    .sum = The best paths into ({ $i }, { $j }) number { $count }: { JOIN($terms, by: " + ") }.
    .term = { $count } { $source }

## Your path

table-own =
    .substitute = Keep the next symbol of A, or substitute for it
    .delete = Delete the next symbol of A
    .insert = Insert the next symbol of B
    .undo = Undo
    .undo-hint = Take back the last move
    .clear = Clear
    .clear-hint = Start again from the corner
    .challenge = Find a cheap way to the last cell.
    .beaten = Your path costs **{ $cost }**; the best costs **{ $distance }**.
    .optimal = Your path costs **{ $cost }**. It is optimal.
    .cost = Your path: **{ $cost }**
    .cost-so-far = Your path so far: **{ $cost }**
    .best = The best whole path: **{ $distance }**
    .ends = It ends at ({ $i }, { $j }), which can be reached for **{ $least }**.
    .astray = Its move into ({ $i }, { $j }) is the first that no optimal path makes.
    .on-course = It can still become an optimal path.
    .unbeaten = No path is cheaper.
    .how = **Click a cell** to lead the path there, or to cut it back. The arrow keys and Enter work in the table too.
    .how-still = {""}
    .moves = { $diagonal } keeps or substitutes a symbol, { $delete } deletes one of *A*, and { $insert } inserts one of *B*. Any path from corner to corner turns *A* into *B*.
    .hidden = At the first step, the numbers are hidden.

## Refusals

table-digits = digits
error-not-a-path-number = must be a whole number from 1 up. From 2^53^ on, give it as a string of digits.
error-unknown-move = must be a letter for each move: s (substitute or keep), d (delete) or i (insert)
error-unsuitable-view = “{ $view }” shows the table of prefixes from corner to corner. Choose another view, or leave out the free ends and suffixes.
classic-word = The word
