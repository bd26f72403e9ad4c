### Duplications and contractions on run lengths. See also eddc-family.ftl.

eddc-rle-title = Run lengths
eddc-rle-about = How much work do long runs of one letter save?
    .watch = Watch the products skip the grey rows and columns, where a letter only repeats the one before it.
term-eddc-run = A run is a stretch of one letter, such as “aaa”, that cannot be made longer.
term-eddc-constraint = Duplicating a letter costs no more than duplicating another and substituting the copy, and that no more than inserting it; and likewise in reverse.

# It follows “costs: ”. $left and $right are lists of prices, such as dup(a).
error-unsuitable-for-runs = { runs-why } The algorithms eddc and eddc-matrix take any costs.
runs-why = break Constraint 1 of Pinhas and others for { QUOTE($alpha) } and { QUOTE($beta) }: run lengths need { JOIN($left, by: " + ") } ≤ { JOIN($right, by: " + ") }, but { $leftCost } > { $rightCost } once each cost is lowered to its cheapest chain.
eddc-rle-way-out =
    .costs = Use cheap repeats
    .matrix = Use the matrix algorithm

## Steps

# $costs is a sentence on the costs that were lowered.
eddc-rle-start = { $costs } The [condition for runs](term:eddc-constraint) holds.
eddc-rle-compress =
    { $string } has { $letters ->
        [one] 1 letter
       *[other] { COUNT($letters) } letters
    } in { $runs ->
        [one] 1 [run](term:eddc-run)
       *[other] { COUNT($runs) } [runs](term:eddc-run)
    }, so [Stage 1](term:eddc-stage-1) works on a string of length { $runs }, with one letter for each run.
eddc-rle-copies =
    { $string ->
        [A] Contracting each letter of A that repeats the one before it costs { $cost } in all. The list DC keeps that sum for each prefix.
       *[B] Making each letter of B that repeats the one before it, by duplication, costs { $cost } in all. The list DC keeps that sum for each prefix.
    }
eddc-rle-expand = Column { $j } needs no splits: { $cell } is { $runs } for the runs of { QUOTE($part) } plus { $copies } for their copies, or { $value }.
eddc-rle-seed =
    A split after the first letter counts only where a [run](term:eddc-run) ends there, which is so in { $inA ->
        [true]
            { $inB ->
                [true] both strings
               *[false] A
            }
       *[false]
            { $inB ->
                [true] B
               *[false] neither string
            }
    }.
eddc-rle-halve =
    { $count ->
        [one] The region { $region } is cut across its side with more runs, between two runs: { $half } first, as the rest reads it.
       *[other] The region { $region } is cut across its side with more runs, between two runs: { $half } first, as the rest reads them.
    }
# $product is a sentence with the sizes that were multiplied. These are the sizes with every split.
eddc-rle-product = { $product } Only splits between [runs](term:eddc-run) count, or it would be { $height } × { $inner } by { $inner } × { $width }.
eddc-rle-runs = The region { $region } is one [run](term:eddc-run) of { QUOTE($x) } by one run of { QUOTE($y) }: no split lies inside it, so nothing more is multiplied.
# $spare and $plain are each an eddc-rle-term.
eddc-rle-in-run =
    .one = { $cell } lies inside a run, so it is { $value }: { $plain }.
    .two = { $cell } lies inside a run, so it is { $value }: the lesser of { $spare } and { $plain }.
eddc-rle-term =
    { $count ->
        [1] { JOIN($parts) } = { $total }
       *[other] { JOIN($parts, by: " + ") } = { JOIN($terms, by: " + ") } = { $total }
    }
eddc-rle-read =
    .edt = EDT({ $alpha })[{ $row }, { $column }]
    .ed = ED[{ $row }, { $column }]

eddc-rle-code =
    .close = { eddc-line.close }
    .close-note = { eddc-line.close-note }
    .compress = **for** *B*, **then** *A*: Stage 1 on one letter from every run
    .copies = > *DC*[*j*] ← the cost of the copies among the first *j* letters
    .expand = > **for each** *j* **do** *T*~α~[*i*, *j*] ← its runs’ cost + *DC*[*j*] − *DC*[*i* + 1]
    .expand-note = This is Equation 19 of Pinhas and others. For A, read S for T.
    .borders = { eddc-line.borders }
    .borders-note = { eddc-line.borders-note }
    .seed = { eddc-line.seed }
    .runs = **if** *I* × *J* is one run by one run **then for each** cell **do**
    .edt-in-run = > **if** *b*~j−1~ = *b*~j−2~ **then** *EDT*~α~[*i*, *j*] ← the best from its left
    .edt-in-run-note = Pinhas and others print i − 1 in this line, and the right index, j − 1, in their Equation 25.
    .ed-in-run = > **if** *a*~i−1~ = *a*~i−2~ **then** *ED*[*i*, *j*] ← the best from above
    .leaf = > **else** add the ways through one letter to *ED*[*i*, *j*]
    .halve-columns = **else if** *J* has as many runs **then** halve *J*; recur on *I* × *J*~1~
    .lower-edt = > lower *EDT*~α~ to *ED* ⊗ *T*~α~ at run starts; recur on *I* × *J*~2~
    .lower-edt-note = It reads column h and writes column h + 1 of each run start h.
    .halve-rows = **else** halve *I* by its runs; recur on *I*~1~ × *J*
    .lower-ed = > lower *ED* to *tr*(*S*~α~) ⊗ *EDT*~α~ at run starts; recur on *I*~2~ × *J*
    .lower-ed-note = It reads row h and writes row h + 1 of each run start h.
    .return = { eddc-line.return }

## Panels and practice

eddc-rle-remark = Only splits between runs count, so products skip every row of ED and column of EDT that repeats a letter. Those cells follow from their neighbours.
eddc-rle-legend =
    .skipped = skipped
    .cut = a run ends
eddc-rle-ask = Column { $j } repeats its letter. That letter is a duplicate, after EDT[{ $i }, { $before }], or substituted for α, after ED[{ $i }, { $before }]. What is EDT[{ $i }, { $j }]?
    .topic = cells inside a run
    .hint = Add each operation’s cost to its cell, and take the lesser. If α is that letter, it is kept for nothing.
    .left = That is the cell to the left, without the duplication’s cost.
    .other = There are only those two sums. Did you compare both?
