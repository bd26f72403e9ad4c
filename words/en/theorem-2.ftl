### The `theorem-2` lab. A pair is a~i~ with its own b~i~. $dear is the cost of any other
### substitution, and $mask is what the pairs in S cost together.

theorem-2 = Theorem 2
theorem-2-about = In how many ways can one edit change a distance?
    .watch = Watch the values on the line double with each new pair of symbols.
    .paper = Theorem 2 of Heikki Hyyrö, Kazuyuki Narisawa and Shunsuke Inenaga, “Dynamic Edit Distance Table under a General Weighted Cost Function”, SOFSEM 2010. They give the costs, and omit the proof. The strings for each set are ours.
theorem-2-headline = Theorem 2: under one cost function, *Ch* tables can have Ω(2^m^) different values.
    .stepped = Theorem 2: with weighted costs, the change *Ch* can take exponentially many values.
theorem-2-grain =
    .line = step
    .column = doubling
theorem-2-chapter =
    .one = one set
    .all = every set
    .why = why it matters

term-theorem-2-pair = A symbol of A with the symbol of B that has the same number, such as a₃ and b₃. Substituting one for the other is cheap.
term-theorem-2-kim-park = Kim and Park’s algorithm updates a table after such an edit without filling it again. It needs unit costs.

theorem-2-code =
    .change = *Ch* is the change, *D*′ − *D*
    .bands = under unit costs it has three bands
    .costs = set costs that double
    .strings = make *A* and *B* from a set *S*
    .before = > *D* ← their distance
    .after = > *D*′ ← the same, without *B*’s first symbol
    .subtract = > *Ch* ← *D*′ − *D*
    .count = do that **for each** *S*
    .different = no two sets give the same *Ch*
    .moral = so there are too many bands to look for

## Captions. $set is a theorem-2-set.

theorem-2-set = {"{"}{ JOIN($members) }{"}"}
theorem-2-whole = The last cell of [*Ch*](term:ch) is *D*′ − *D* = { $after } − { $before } = { $ch }. Each subset *S* gives it another value, under the same costs.
theorem-2-change = Turning *A* = { QUOTE($a) } into *B* = { QUOTE($b) } costs *D* = { $before }. Once *B* loses its first symbol, it costs *D*′ = { $after }. The **change** is *Ch* = *D*′ − *D* = { $ch }. The table *Ch* holds it in its last cell, and the same for shorter [prefixes](term:prefix).
theorem-2-bands = While every edit costs 1, [*Ch*](term:ch) can hold only −1, 0 and 1, in three bands. [Kim–Park’s algorithm](term:theorem-2-kim-park) is fast because it knows those values beforehand, and follows just the two borders between them. Would that work under other costs?
theorem-2-prices = Take *m* = { $m } cheap **pairs**: turning *a*~1~ into *b*~1~ costs 1, and each next pair costs twice as much. Any other substitution costs { $dear }, and a [gap](term:gap) costs { $gap }, so that an extra one never pays. From here on only the strings vary.
theorem-2-strings = Pick a set of the [pairs](term:theorem-2-pair), here *S* = { $set }. The string *A* is made of their *a*’s. The string *B* is made of their *b*’s, and then *b*~{ $last }~, which is in no pair. So *B* will be as long as *A* once it has lost a symbol.
theorem-2-before = The best way from *A* to *B* uses every [pair](term:theorem-2-pair) in *S*, for { $mask } in all, and inserts *b*~{ $last }~. So *D* = { $mask } + { $gap } = { $before }: it depends on **which** pairs were picked.
theorem-2-after = Without its first symbol, *B* slides left, and no *a* faces its own *b*. Mending that with [gaps](term:gap) would not pay. So *D*′ = { $size } × { $dear } = { $after }: it depends only on **how many** pairs were picked.
theorem-2-subtract = So the last cell of [*Ch*](term:ch) is *D*′ − *D* = { $after } − { $before } = **{ $ch }**. The pointer marks it on the number line. Where do the other sets land?
# $this is theorem-2-count.this, and $found is how many different values there are so far.
theorem-2-count =
    .this = { $bits } in binary picks *S* = { $set }, and *Ch* = { $after } − { $before } = **{ $ch }**.
    .first = Try every set, by counting in binary: the last digit says whether pair 1 is in, the one before it pair 2, and so on. { $this }
    .next = { $this } That makes { COUNT($found) } different values.
    .doubled = { $this } The first { $pairs } pairs have given { COUNT($found) } different values. The next pair can join each set so far, or stand alone: twice as many, plus one.
    .last = { $this } That was the last set of the { $m } pairs, and all { COUNT($found) } values are different.
    .cut = { $this } The first { $pairs } pairs have given { COUNT($found) } different values. The steps stop counting here, short of all { COUNT($total) } sets.
theorem-2-different = No value repeats. Sets of one size have the same *D*′ but different *D*, as no two sets of 1, 2, 4, … have the same sum. As that sum is below { $dear }, each size has its own stretch of the line. That makes 2^{ $m }^ − 1 = **{ COUNT($total) }**.
theorem-2-moral = [Kim–Park’s method](term:theorem-2-kim-park) never builds *Ch*, so it must know its possible values beforehand. Here any of 2^m^ − 1 = **{ COUNT($total) }** can turn up, and it might need to check them all. Algorithm 1 follows the changed cells instead.

## Pointing at a cell

theorem-2-not-yet = A later step fills this in.
theorem-2-cost =
    .none = Turning nothing into nothing is no edit.
    .gap = δ({ $from }, { $to }) = { $cost }: every insertion and deletion is a gap, and costs so much that no path gains by having more than it must.
    .cheap = δ({ $from }, { $to }) = { $cost }: a power of two of its own, so a sum of these spells S in binary.
    .dear = δ({ $from }, { $to }) = { $cost }: dearer than all the cheap pairs together.

## Tools

theorem-2-tool =
    .member = { $i } in S
    .run = Run all
    .run-hint = Compute the table of every subset, for m up to { $most }
    .running = Computing the table of every subset, up to m = { $m }
    .step = Step through Algorithm 1
    .one = One subset, step by step
    .every = Every subset, and their growth

## Panels

theorem-2-legend =
    .current = the last cell
    .read = a cheap pair in *S*
    .stretch = the stretch for one size of set
    .path = a best alignment
    .here = its value
theorem-2-costs = Costs δ
    .gap = *gap*
    .note = *gap* = { $gap }
theorem-2-outline = Outline
theorem-2-work = Algorithm 1 recomputes { dynamic-of-new-table }
theorem-2-argument =
    .why = A [gap](term:gap) is so dear that an extra one never pays. So *D* is one gap plus the cheap pairs in *S*, whose costs add up to *S* in binary. With the first *b* gone, no *a* faces its own *b*, and *D*′ is 2^m^ for each member of *S*. The difference gives *S* back, so all { COUNT($total) } subsets differ.
    .many = One table holds few of these values: this one has { $distinct } in all. But the strings decide which, so [Kim–Park’s](term:theorem-2-kim-park) way of following borders might have to look for exponentially many.
theorem-2-alignments = Costs and best alignments
    .pairs = pair
    .cost = cost
    .before = before
    .after = after
    .unit = Every insertion, deletion and substitution costs 1.
    .others = Any other substitution: { $dear }. Insertion or deletion: { $gap }.
    .description = A is { JOIN($a, by: " ") }, and B is { JOIN($b, by: " ") }.
    .description-costs = The { $m } cheap pairs cost 1, 2, 4 and so on.
    .description-before = Before, the columns cost { JOIN($costs, by: " + ") } = { $total }.
    .description-after = After, they cost { JOIN($costs, by: " + ") } = { $total }.
theorem-2-bits = The last cell of *Ch* spells *S*
    .description = S in binary is { $chosen }. The last cell of Ch is { $ch }, which gives { $binary }.
    .sum = *Ch* = **{ $ch }**, so |*S*|·2^m^ − *gap* − *Ch* = { $mask }
    .members = *i* in *S*
    .binary = in binary
theorem-2-values = Values of the last cell of *Ch*
    .found = { COUNT($distinct) } different, from { COUNT($done) } of { COUNT($total) } subsets
    .counted = { COUNT($distinct) } different, from { COUNT($done) } of { COUNT($total) } sets
    .total =
        { $total ->
            [one] **1** value
           *[other] **{ COUNT($total) }** values
        }
    .too-many = too many subsets to run: choose m up to { $most }
    .unrun = press “Run all”
    .unrun-still = not run yet
    .description = A number line: { $note }.
    .unit = one dot for each value that it can take
    .unit-row = unit costs
    .all = these costs
    .pair = with pair { $k }
    .new = { COUNT($count) } new
    .size = sets of { $size }
theorem-2-growth = Different values in *Ch*
    .note = log scale
    .description = 2 to the m grows far past the m + 2 of the full strings’ table and the 3 of unit costs. Counted: { JOIN($points) }.
    .point = { $distinct } at m = { $m }
    .no-point = none yet
    .all = all subsets: 2^m^ − 1
    .full = full strings: *m* + 2
    .unit = unit costs: 3
    .counted = counted by “Run all”

## Practice

theorem-2-ask-before = The pairs cost 1, 2, 4 and so on, and an insertion costs { $gap }. For *S* = { $set }, what is *D*, the distance from *A* to *B*?
    .topic = the distance before
    .hint = Each *a* becomes its own *b*. Then one symbol of *B* is left over.
    .solution = The pairs cost { JOIN($costs, by: " + ") }, and the insertion { $gap }, so *D* = { $before }.
    .no-gap = That is what the pairs cost. The last symbol of *B* must be inserted too.
    .other = The pairs cost 1, 2, 4, … in turn. Add up those in *S*, and one insertion.
theorem-2-ask-after = Substitutions outside the cheap pairs cost { $dear }. For *S* = { $set }, what is *D*′, once *B* has lost its first symbol?
    .topic = the distance after
    .hint = *A* and *B* are now equally long. Which *b* does each *a* face?
    .solution = No *a* faces its own *b*, so *D*′ = { $size } × { $dear } = { $after }.
    .cheap = The cheap pairs no longer line up: *B* has slid one place to the left.
    .other = No gap is needed, and every *a* faces a *b* that is not its own.
theorem-2-ask-change = For *S* = { $set }, *D* = { $before } and *D*′ = { $after }. What is the last cell of *Ch*?
    .topic = what *Ch* is
    .hint = *Ch* is the change: the new distance less the old.
    .solution = *Ch* = *D*′ − *D* = { $after } − { $before } = { $ch }.
    .sign = The sign is reversed. Take the old distance from the new one.
theorem-2-ask-count = The first { $pairs } pairs have given { $found } different values. How many will there be once every set with pair { $next } is counted too?
    .topic = why the count is exponential
    .hint = Pair { $next } can join each set so far, or stand alone. No two sets share a value.
    .solution = The { $found } old sets, the same { $found } with pair { $next }, and that pair alone: { $total }.
    .alone = Nearly: the new pair on its own is a set too.

## Refusals

error-empty-subset = must hold at least one of the numbers 1 to { $m }
