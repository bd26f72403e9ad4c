### Homework: a whole table to fill in and trace back, or cells to mark.

homework = Homework
    .hint = Do the whole exercise yourself, and have it marked
    .title = Homework: { $lab }
    .opening = Asking the course system for your work…
    .other = Other strings
    .leave = Back to the lab
    .table = Your answer
    .steps = Parts
    .fill = 1. Fill in the table
    .trace = 2. Trace a path
    .check = Check
    .next = Go on to the path
    .paste = Paste a table…
    .clear = Clear
    .cleared =
        { $part ->
           *[table] Your table is cleared.
            [path] Your path is cleared.
            [cells] No cell is marked now.
        }
    .undo = Undo
    .fill-keys = Tab moves right, Enter moves down, and the arrow keys go anywhere. Esc leaves the table. You may check as often as you like.
    .pick-keys = Click a cell to mark it, and again to unmark it. Or move with the arrow keys and press Space.
    .unkept = This browser does not let the page keep your work, so a reload will lose it.

# Said under the mark, in a course system.
homework-standing =
    { $standing ->
       *[unsent] Your latest changes do not count yet. Check sends them to the course system.
        [sending] Sending your work to the course system…
        [sent] Your work has been sent to the course system.
        [recorded] The course system has recorded your work.
        [failed] The course system has not confirmed your latest work, so its mark may not count. Check again when you are connected.
        [review] The course system has closed this attempt, so these changes may not count. A better mark is still sent. Open the homework again to see whether it was recorded.
        [preview] This is a preview, so nothing that you do here counts.
    }
    .other = That is the work as it is now, whose mark may differ from the one above.
    .kept = Your work is kept in this browser meanwhile.

# Work that was found in the browser. $time is a date with a time of day.
homework-found = This browser holds work that was done here before. It may be another student’s.
    .own = This browser holds other work of yours on this homework, such as that of an earlier attempt.
    .amount =
        { $filled ->
            [0] Cells marked: { $marked }.
           *[other] Cells filled in: { $filled }. Cells marked: { $marked }.
        }
    .time = Last changed: { $time }
    .strings = It is on other strings, which come back with it.
    .accept = It is mine: go on with it
    .decline = Leave it
    .taken = The work from this browser is in your table.

# What a screen reader says of a cell. $row and $column are its headings.
homework-cell = { $name }, row { $row }, column { $column }
    .match = equal symbols
    .given = shaded
    .main = on the main diagonal
    .stray = wrongly marked
    .verdict =
        { $verdict ->
           *[right] right
            [wrong] wrong
            [follows] follows from an earlier slip
            [blank] blank
        }

## The table and its path. $name is the table's name, and $lab the scenario's algorithm. $from and $to are each a homework-table.part.

homework-table =
    .fill = Fill in every cell, the borders too.
    .part =
        { $suffixes ->
            [true] *{ $string }* without its first *{ $index }* symbols
           *[false] the first *{ $index }* symbols of *{ $string }*
        }
    .meaning =
        { $lab ->
           *[table] *{ $name }*[*i*, *j*] is the least cost of turning { $from } into { $to }.
            [damerau] *{ $name }*[*i*, *j*] is the least cost of turning { $from } into { $to }, by edits and swaps.
            [needleman-wunsch] *{ $name }*[*i*, *j*] is the best score for aligning { $from } with { $to }.
            [smith-waterman] { homework-table.local }
            [lcs] *{ $name }*[*i*, *j*] is the length of a longest common subsequence of { $from } and { $to }.
        }
    .local =
        { $suffixes ->
            [true] *{ $name }*[*i*, *j*] is the best score for aligning a start of { $from } with a start of { $to }. It is never less than 0.
           *[false] *{ $name }*[*i*, *j*] is the best score for aligning an end of { $from } with an end of { $to }. It is never less than 0.
        }
    .pairs = What each pair scores
    .layers = Work out the three tables for the gaps on paper, and enter *{ $name }*, the best of them.
    .trace =
        { $ends ->
           *[corners] Mark each cell of a best path, from { $last } back to { $first }, both included. If there are several, any one is right.
            [local] Mark each cell of a best path, from a cell with the highest score back to a 0, both included. If there are several, any one is right.
            [free] Mark each cell of a best path, from the best cell in which an alignment may end back to a 0 in which it may start, both included. If there are several, any one is right.
        }

## Marks

homework-marks = Mark: { $percent }%
    .stale = at your last check
    .cells = Cells right: { $correct } of { $total }.
    .count =
        { $verdict ->
           *[wrong] Wrong: { $count }
            [follows] Correctly worked from an earlier slip, for half marks: { $count }
            [blank] Blank: { $count }
        }
    .optimal = Your path is a best one.
    .no-path = You have not traced a path yet.
    .own-path = Your path is right for your own numbers, which earns half its marks. It is not a best path in the right table.
    .not-optimal = Your path is not a best one.
    .picks = Cells found: { $found } of { $total }. Marked wrongly: { $strays }.

# $why says what the cell holds and means. $label names a candidate, and $sum is such as 3 + 1 = 4.
homework-mistake =
    .cell = **The first wrong cell** is { $name }, where you have { $given }. { $why }
    .candidate =
        { $role ->
            [best] { $label }: { $sum }, the best
            [taken] { $label }: { $sum }, as you have
           *[other] { $label }: { $sum }
        }
    .start = Your traceback starts at { $name }, but must start at the cell that holds the answer.
    .short = Your path is right as far as { $name }, but stops too soon.
    .gap = Your path jumps from { $from } to { $name }, and no move of a best path does that. Mark every cell on the way, and no others.
    .move = Your path is right as far as { $from }, but a best path does not go on to { $name }. The neighbour’s value, plus what the move adds, must give the cell’s value.
    .go = Go to that cell

# $reach says where the slip was made: in all cells, the inner ones, or the borders.
homework-slip = **One misunderstanding gives exactly your table.** { $slip }
    .which =
        { $slip ->
           *[matches-charged] You treated equal symbols as if they were different. Compare the two symbols before you price a diagonal move.
            [insert-delete-exchanged] You exchanged the costs of inserting and deleting{ homework-slip.where }. A move that takes a symbol of *A* deletes it, and one that takes a symbol of *B* inserts it.
            [unit-costs] { homework-slip.unit }
            [zero-borders] You filled the borders with zeros. A border cell sets symbols against the empty string, and those gaps count unless that end is free.
            [transposed] Your table is transposed: its rows are for the string that belongs along the columns.
            [off-by-one] You compared symbols that are one place off. Each cell compares the symbols that head its own row and column.
            [max-for-min] You took the greatest candidate. These are costs, so take the least.
            [min-for-max] You took the least candidate. Here more is better, so take the greatest.
            [no-floor] You let scores fall below 0. A local alignment may start afresh anywhere, so 0 is always a candidate.
            [no-swaps] You left out swaps. Where two symbols stand in opposite orders, a cell has a fourth candidate.
            [no-gap-extension] You scored every symbol of a gap as its first. The further ones have a score of their own.
        }
    .unit =
        { $scored ->
            [true] You used the scores 1, −1 and −1{ homework-slip.where }, and not those given above.
           *[false] You used a cost of 1 for each edit{ homework-slip.where }, and not the costs given above.
        }
    .where =
        { $reach ->
           *[all] {""}
            [inner] {" "}in the inner cells
            [borders] {" "}in the borders
        }

## Algorithm 1. $corner, $above and $left are values of Ch around the cell.

homework-recomputed = *B* loses its first symbol. Each cell shows *Ch*, by how much its distance changes. Algorithm 1 recomputes all of column 2, which is shaded. **Mark the cells that it recomputes in the later columns:** those where the *L* of the cell above, or the *U* of the cell to the left, has changed. *U* is a cell’s distance less the one above it, and *L* less the one to its left.
    .by-above = **You missed { $cell }.** The cell above it has *Ch* = { $above }, and that cell’s left neighbour has { $corner }. So the *L* above it has changed, by { $l }.
    .by-left = **You missed { $cell }.** The cell to its left has *Ch* = { $left }, and the cell above that has { $corner }. So the *U* to its left has changed, by { $u }.
    .stray = **{ $cell } is not recomputed.** *Ch* is { $corner } above it, to its left and in the corner between them. So neither the *L* above it nor the *U* to its left has changed.

## The diagonal methods. $d is the round or iteration that is asked for, and $last the one before.

homework-lists =
    .layout = The shorter string runs down the side, and a dot is a cell whose two symbols are equal. Cell (*i*, *j*) is in row *i* and column *j*.
    .ukkonen = Every edit costs 1. The shaded cells are the furthest points of round { $last }. **Mark the furthest points of round { $d }:** on each diagonal, make one more edit, and then slide along the matches. Leave out a diagonal that has already reached the last row or column, and those beyond it.
    .points = Your points: { $cells }
    .both = Your left list: { $left }. Your right list: { $right }.
    .missed = **You missed { $cell }.** { JOIN($why, by: " ") }
    .far = **{ $cell } is too far.** It takes { $value } edits to reach it, and this round has { $d }.
    .slides = **{ $cell } is not listed.** The next cell on its diagonal is a match, so a path slides on at no cost.
    .passed = **{ $cell } is not listed.** It can be reached, but the algorithm keeps only cells that get further.

## Dominance. Each explanation names the part of homework-rule that it rests on. $left says which side of the main diagonal.

homework-dominance = The method keeps a few cells in two lists, one for each side of the main diagonal. The cells that show a number are in the lists after iteration { $last }, and the number is their score. **Mark every cell that is in a list after iteration { $d }:** the new cells, and the numbered ones that stay. The rule is below.
    .move = **You missed { $cell }** (rules 2 and 3). { $move ->
           *[substitution] { $from } has score { $score }, so it makes a substitution, to { $to }.
            [away] { $from } has score { $score }, so it takes a step away, to { $to }.
            [free] From the new cell { $from }, free steps towards the main diagonal and then a match lead to { $to }.
        }
    .slid = Matches lead on from there to { $cell }.
    .main = **You missed { $cell }** (rule 3). It is the furthest cell that score { $d } reaches on the main diagonal, and that cell always enters both lists.
    .stays = **You missed { $cell }** (rule 4). It has score { $score }, { $both ->
            [true] and is in both lists. It is not dominated on both sides, so it stays.
           *[false] and no new cell on a diagonal outside it gets further. So it is not dominated, and stays.
        }
    .spent = **{ $cell } does not stay** (rule 2). It has score { $score }, so it takes its step away and leaves the lists.
    .dominated = **{ $cell } does not stay** (rule 4). { $by } is reached on a diagonal outside it, and is in a later { $left ->
            [true] row,
           *[false] column,
        } so it dominates { $cell }.
    .twice = **{ $cell } does not stay** (rule 4). { $first } dominates it on the left, being in a later row, and { $second } on the right, being in a later column.
    .score = **{ $cell } does not enter** (rules 1 and 2). The cheapest way to it has score { $score }, and only cells of score { $d } enter in this iteration.
    .short = **{ $cell } does not enter** (rule 3). { $by } is reached too, and is further along the same diagonal.
    .level = **{ $cell } does not enter** (rule 3). It gets no further than { $by }, which is on a diagonal outside it and in the same { $left ->
            [true] row.
           *[false] column.
        }

homework-rule = The rule
    .scores = **Scores.** The main diagonal, *j* − *i* = { $main }, has a line through it. A step down or right is free if it goes towards that diagonal, and costs 2 if it goes away. A diagonal step is free onto a dot: a match. Otherwise it costs 1: a substitution. A cell’s score is the least cost from (0, 0).
    .moves = **Moves.** { $d ->
            [1] Each cell with score 0 makes a substitution.
           *[other] Each cell with score 1 makes a substitution. Each with score 0 takes a step away, both ways if it is on the main diagonal, and leaves the lists.
        } From each cell that is reached, go on by any free steps and matches.
    .enter = **Which cells enter.** Take the furthest cell that is reached on each diagonal. That of the main diagonal enters both lists. Any other enters if it gets further than those on all diagonals outside it, that is, further from the main one on its side. On the left, to get further is to be in a later row; on the right, in a later column.
    .stay = **Which cells stay.** A new cell *dominates* a cell with score { $last } if it is on a diagonal outside that cell, and gets further. A dominated cell leaves, and the others stay. One on the main diagonal leaves only if it is dominated on both sides.

homework-worked = **A worked case.** The ringed cells are in the lists after iteration 2.
    .away = (0, 0) steps away to (1, 0), and leaves. (0, 2) steps away to (0, 3), takes a match to (1, 4), and leaves.
    .substitution = (1, 1) makes a substitution, to (2, 2). A free step and a match lead on to (3, 4), and one more free step to (3, 5), on the main diagonal. The other moves get no further.
    .stay = (1, 1) stays, since (1, 0) is not in a later row. (1, 3) leaves: (2, 2) dominates it on the left, and (1, 4) on the right.

## Pasting

homework-paste = Paste from a spreadsheet, or what your program prints. Headings may stay.
    .read = Put it in the table
    .cancel = Cancel
    .whole = Pasted a table of { $rows } × { $columns }.
    .inner = Pasted { $rows } × { $columns } numbers as the inner cells, since that is one row and one column short. The borders are as they were.
    .part = Pasted { $rows } × { $columns } numbers, from { $name } on.
    .turned = It was transposed, with its rows for the other string, so it has been turned to fit.
    .upturned = Its first row has gone to the bottom, where this table starts.

error-bad-paste =
    .empty = There is no row of numbers in this text.
    .long = This text is past the limit of { COUNT($most) } characters. Paste the table alone.
    .shortened = The program has printed “...” in place of some cells. Have it print them all: in NumPy or pandas, print the table’s values as a list.
    .word = Line { $line } has { QUOTE($text) }, which is not a number.
    .uneven = Row { $row }, on line { $line }, has a different count of numbers from the others: { $count }, and not { $usual }.
    .shape = This table is { $found } × { $usual }. It should be { $rows } × { $columns }, or { $fewer } × { $narrower } without its borders.

## Setting a homework

error-bad-homework =
    .source = must be “given”, “each” or a whole number, not { QUOTE($given) }
    .lengths = must be two whole numbers from { $least } to { $most }, such as “5 6”, not { QUOTE($given) }
    .long = takes strings of up to { $most } symbols. Use shorter ones, or let a seed make them.
    .digits = a cell holds up to { $most } characters, and this table has longer numbers. Use simpler costs.
    .trivial = these strings leave nothing to mark. Use others, or let a seed make them.
error-no-homework = { $name } has none. These labs do: { JOIN($labs) }.
error-no-instance = all the strings that were tried make a trivial exercise. Choose other lengths or costs, or more different symbols.
    .symbols = new strings are made of the symbols of A and B, so those need at least two different ones
