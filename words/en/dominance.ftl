### The dominance lab. $d is the score being found, and $main is K. $c is the candidate and $x the
### other cell of a step. $left says that the step is in the left list, whose free moves run along
### rows. Those of the right list run along columns.

dominance-title = Dominance
dominance-about =
    .question = Which few cells of the table are worth keeping?
    .watch = Two staircases grow, and a listed cell drops out when a new one beats it.
    .paper = Dimitris Papamichail and Georgios Papamichail, “Improved algorithms for approximate string matching (extended abstract)”, *BMC Bioinformatics* 10, Suppl. 1 (2009), S10.

term-score = The cost of reaching a cell when a step towards the main diagonal is free and a step away costs 2.
term-dominates = A new cell dominates a listed one if no move that the listed one has left can lead to a better path.
term-candidate = The cell that a move arrives at. It slides along any matches, and then joins a list.
term-lookahead = An index that gives the next place of any symbol in a string, without a search through it.
term-staircase = The cells that a list covers: from each listed cell back up its diagonal, and across to the main diagonal.

dominance-grain =
    .line = line
    .cell = list entry
    .column = iteration
dominance-round =
    { $d ->
        [0] the start
       *[other] iteration { $d }
    }
dominance-view-rescoring = Both scorings
dominance-rules = The shorter string is down the rows, and K is the difference in length. score[i, j] = D[i, j] + |K − (j − i)| − K.

dominance-code =
    .main-diagonal = *K* ← *n* − *m*; the main diagonal is *j* − *i* = *K*
    .main-diagonal-note = Papamichail and Papamichail write “let n = m”, and mean n ≥ m.
    .rescore = rescore: a step costs 0 towards it, and 2 away
    .index = build the lookahead; *d* ← 0
    .index-note = Papamichail and Papamichail’s lookahead table is not linear for large alphabets, so those get a row for each block of positions.
    .start = **if** *K* > 0 **then** grow(cell (0, 0))
    .first-meeting = meet()
    .next-iteration = **while** (*m*, *n*) is not listed **do** *d* ← *d* + 1
    .next-cell = > **for each** cell *x* of *left* **and** *right* **do**
    .step-away = > > **if** *x* has score *d* − 2 **then** grow(its step away)
    .substitute = > > **else if** *x* is off diagonal *K* **then** grow(its substitution)
    .meeting = > meet()
    .return = **return** *d* + *K*
    .grow = **function** grow(*c*)
    .slide = > slide *c* along its matches
    .slide-note = Papamichail and Papamichail’s analysis counts list cells and candidates, not slides, so these are counted apart.
    .insert = > insert *c* in the list
    .strike = > strike out each cell that *c* dominates
    .look-ahead = > **if** lookahead finds any match in reach **then** grow(it)
    .meet = **function** meet()
    .furthest = > *c* ← the furthest way onto diagonal *K*
    .furthest-note = Papamichail and Papamichail’s pseudocode omits the meeting.
    .slide-main = > slide *c* along its matches
    .append = > append *c* to both lists

## Steps

dominance-side =
    .list = { $left ->
        [true] left list
       *[false] right list
    }
    .along = { $left ->
        [true] row
       *[false] column
    }
    .across = { $left ->
        [true] column
       *[false] row
    }
dominance-step =
    .layout = { diagonal-layout }
    .rescore =
        { $main ->
            [0] The lengths are equal, so nothing is paid in advance.
            [one] We pay in advance for the 1 step to the right that every path needs.
           *[other] We pay in advance for the { COUNT($main) } steps to the right that every path needs.
        } A step towards the main diagonal is now free, and a step away costs 2: one to go, and one to come back.
    .index = The algorithm starts with the cells of [score](term:score) 0. It first builds a [lookahead](term:lookahead), which finds the next place of any symbol at once.
    .start =
        { $main ->
            [0] *K* = 0, so (0, 0) is on the main diagonal itself, and is left to the meeting.
           *[other] *K* = { $main }, so (0, 0) is left of the main diagonal: it is the left list’s first [candidate](term:candidate), with score 0.
        }
    .meeting = Each side has all its cells of score { $d }, so the lists now meet on the main diagonal, which both share.
    .arrived = The lists end in { $end }, the last cell, so no more iterations are needed.
    .iteration =
        The lists end in { $end }, { $rows ->
            [one] 1 row
           *[other] { COUNT($rows) } rows
        } short of the last cell, so iteration { $d } looks for the cells of score { $d }.
    .next = Next in the { dominance-side.list } is { $x }, with score { $score }, so a move that costs { $cost } leads from it to score { $d }.
    .away =
        A step { $left ->
            [true] down
           *[false] right
        } from { $x } leads away from the main diagonal and costs 2: the [candidate](term:candidate) { $c } has score { $score } + 2 = { $d }.
    .waits = { $x } is on the main diagonal, so its substitution waits for the meeting.
    .substitute = After { $x }, { QUOTE($from) } and { QUOTE($to) } differ, and a substitution costs 1: the [candidate](term:candidate) { $c } has score { $score } + 1 = { $d }. { $x } stays listed, as it has yet to try a step away.
    .distance = The last cell has score { $d }, and we paid { $main } in advance for the difference in length, so the distance is { $d } + { $main } = { $distance }.
    .origin = Both lists are empty, so the candidate is (0, 0), with score 0.
    .furthest = On the main diagonal, score { $d } reaches { JOIN($offers) }. The furthest is { $c }.
    .finished =
        { $d ->
            [0] { $c } becomes the last entry of both lists, and the start is finished: their [staircases](term:staircase) hold exactly the cells of score 0.
           *[other] { $c } becomes the last entry of both lists, and iteration { $d } is finished: their [staircases](term:staircase) hold exactly the cells of score { $d } or less.
        }
dominance-offer =
    .substitute = row { $row } by substitution
    .left = row { $row } for free from the left list
    .right = row { $row } for free from the right list

# $reach is the row or column of $c, and $gives is where the next move of $x would arrive.
dominance-insert = { $c } joins the { dominance-side.list }: no cell found so far on its diagonal gets further with score { $d }.
    .dominates =
        { $c } joins the { dominance-side.list } with score { $d }. It [dominates](term:dominates) { JOIN($cells, last: " and ") }, { $count ->
            [one] whose next move would raise its score to { $d } too, and land
           *[other] whose next moves would raise their scores to { $d } too, and land
        } inside the [staircase](term:staircase) that { $c } now covers, up to { dominance-side.along } { $reach }.
    .dominates-many = { $c } joins the { dominance-side.list } with score { $d }. It [dominates](term:dominates) { COUNT($count) } cells, whose next moves would raise their scores to { $d } too, and land inside the [staircase](term:staircase) that { $c } now covers, up to { dominance-side.along } { $reach }.
    .kept = The right list keeps { $x }, for the moves on its side.
    .spends = It came from the last move of { $x }, which has nothing left to try and drops out.
    .overtakes = It overtakes { $x }, which has the same score on the same diagonal.
dominance-strike =
    .overtaken = { $x } is struck out: { $c } [dominates](term:dominates) it, as it has the same score, { $d }, and is further along the same diagonal.
    .spent = { $x } is struck out: it has no move left. Its last one, the step away, led to { $c } with score { $d }, which carries on for it.
    .beaten = { $x } is struck out of the { dominance-side.list }: its next move, { $away ->
            [true] a step away,
           *[false] a substitution,
        } would reach { $gives } with score { $score } + { $cost } = { $d }. But { $c } has that score already, and its [staircase](term:staircase) covers { $gives }. So it [dominates](term:dominates).

dominance-lookahead =
    .edge = { $x } is in the last { dominance-side.along }, so there is no symbol to look ahead for.
    .none = The [lookahead](term:lookahead) finds no { QUOTE($symbol) } after { dominance-side.across } { $after }, so free moves lead no further from { $x }.
    .jump = The [lookahead](term:lookahead) finds the next { QUOTE($symbol) } in { dominance-side.across } { $place }: free steps along { dominance-side.along } { $along } and that match jump from { $x } to { $c }, still with score { $d }.
    .past = The [lookahead](term:lookahead) finds the next { QUOTE($symbol) } in { dominance-side.across } { $place }, past the main diagonal, where steps are no longer free.
    .covered = The [lookahead](term:lookahead) finds the next { QUOTE($symbol) } in { dominance-side.across } { $place }, but the next list cell, { $next }, will get at least as far, so there is no jump.
    .on-main = The [lookahead](term:lookahead) finds the next { QUOTE($symbol) } in { dominance-side.across } { $place }. That match is on the main diagonal, so it is left to the meeting.

# The traceback. $cell is the one that an edit would come from, and $round the one that finds score $d.
dominance-back =
    .begin = We kept the lists of every iteration. So we can walk back from { $cell }, which has score { $d }, and find an alignment without the table.
    .listed = It costs { $cost }, leaving score { $d }, and { $cell } is in the { dominance-side.list } after { $round }.
    .covered = It costs { $cost }, leaving score { $d }, and { $cell } is covered by { $x }, in the { dominance-side.list } after { $round }.
    .uncovered = It costs { $cost }, leaving score { $d }, but { $cell } is outside the [staircases](term:staircase) after { $round }.
    .negative = It costs { $cost }, leaving score { $d } for { $cell }, but no score is below 0.
    .front = the lists after { $round }
    .idea = Take an edit’s cost off the score. The edit is on a best path if the [staircases](term:staircase) of the score that is left hold the cell that it comes from.
    .hint = A substitution costs 1, a step towards the main diagonal 0, and a step away 2. Look for a neighbour whose score is less by just that.

# Said of a cell that is pointed at.
dominance-cell =
    .score = score[{ $i }, { $j }] = D + steps to the main diagonal − K = { $usual } + { $owed } − { $main } = { $score }.
    .in-both = It is in both lists. It covers the shaded cells, none of which has a higher score.
    .in-one = It is in the { dominance-side.list }. It covers the shaded cells, none of which has a higher score.

## Panels

dominance-headline =
    .usual = **The usual table.** The lengths differ by *K* = { $main }.
    .rescored = **The table rescored**, with *K* = { $main } paid in advance.
    .round =
        { $d ->
            [0] **The start**: how far does score 0 reach?
           *[other] **Iteration { $d }**: how far does score { $d } reach?
        }
    .distance = Distance = last score + *K* = { $d } + { $main } = **{ $distance }**.
    .both = The distance is the last *D*, or the last *score* + { $main }.
dominance-idea =
    .table = Each cell holds the fewest edits that reach it from the top left. { $swapped ->
        [true] *A* runs along the top here, so a step right is a deletion, and a step down an insertion.
       *[false] A step right is an insertion, and a step down a deletion.
    } A diagonal step is a substitution, or free if the symbols match.
    .unavoidable =
        { $main ->
            [0] **The plan** is not to fill this table, but to find how far each score reaches. First we would pay in advance for a difference in length. These strings have none: try making one longer.
           *[other] **The plan** is not to fill this table, but to find how far each score reaches, keeping only a few cells. First, a saving: the lengths differ by { COUNT($main) }, so every path must spend { COUNT($main) } on crossing to the main diagonal. We know that already, so we need not search for it.
        }
    .same =
        { $main ->
            [0] Every path to the last cell costs what it did, so the best paths are the same.
           *[other] Every path to the last cell is now exactly { COUNT($main) } cheaper, so the best paths are the same. We add the { COUNT($main) } back at the end.
        }
    .gain =
        { $main ->
            [0] The algorithm takes one iteration for each unit of the last cell’s score.
           *[other] **The gain.** The algorithm takes one iteration for each unit of the last cell’s score, so this saves { COUNT($main) } of them.
        }
    .staircases = Each listed cell **covers** a staircase: the cells back up its diagonal, and from those across to the main diagonal. None of them has a higher [score](term:score). A list keeps only the cells with a move still to try: a substitution (+1), and then a step away (+2).
    .dominates = A new cell **dominates** a listed one if that one’s next move could only land inside the staircase that the new cell covers, with no better score. The move would find nothing new, so that cell leaves this list, even if its own score is lower.
    .sum = Along the path, the circles add up to the score, { $d }, and the squares to the { $main } paid in advance.{ $strays ->
        [true] {" "}A step away from the main diagonal counts 2, for itself and the step back.
       *[false] {""}
    }
    .path = The algorithm finds only the number. This path was traced through the full table, to show where the number comes from.
    .path-to-come = This path was traced through the full table, to show where the number comes from. The next steps find it from the lists alone.
dominance-sum = The distance
    .score = the score of the last cell
    .prepaid = paid in advance for the difference in length
    .distance = the edit distance
dominance-table = *score*
    .run = only a backdrop: the algorithm keeps just its lists
    .rescored = = *D* + steps to the main diagonal − *K*
    .usual = the usual costs
    .last = { $d } in the last cell, and { $d } + { $main } = **{ $distance }**
dominance-part =
    .left = left corner
    .centre = centre
    .right = right corner
dominance-costs = Costs
    .note = of the moves from a cell
    .usual = usual, in any cell
    .left = new, left of main diagonal
    .on = new, on it
    .right = new, right of it
    .diagonal = 0 or 1
    .one = { $where }: right costs { $right }, down costs { $down }
    .all = { JOIN($fans, by: "; ") }
dominance-lists = Lists
    .note = row, column and score
    .left = left
    .right = right
    .heading = *{ $name }*: { diagonal-cells }
    .entry = { $cell } score { $score }
dominance-key =
    .staircases = the two staircases
    .listed = in a list
    .pointed = what it covers
    .paid = paid move
    .free = free move
    .falls = gives way to
    .forgone = its next move
    .path = a best path, from the full table
    .same-path = a best path, the same under both scorings
    .counted = cost of a step
    .prepaid = step paid in advance
    .beyond = beyond the staircase
dominance-counter =
    { $iterations ->
        [one] **1** iteration
       *[other] **{ COUNT($iterations) }** iterations
    } · { $listOperations ->
        [one] **1** list operation
       *[other] **{ COUNT($listOperations) }** list operations
    } · { diagonal-slid }

## Practice

dominance-ask-candidate = At which cell does the candidate of { $from } arrive, before any slide?
    .topic = candidates
    .hint = Score d − 1 gives a substitution, and d − 2 a step away from the main diagonal.
dominance-ask-strike = Which list cell does { $from } strike out next?
    .topic = dominance
    .hint = Look in its list for a cell that has not got as far.
dominance-ask-jump = To which cell does the lookahead jump from { $from }?
    .topic = the lookahead
    .hint = Move towards the main diagonal until a match follows, and take that match.
