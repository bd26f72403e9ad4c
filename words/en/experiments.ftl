### The lab `experiments`. $quantity is one of experiments-quantity. A ratio is written out already,
### as in 1.7×, and a span is experiments-span or a single ratio.

experiments-title = Experiments
experiments-about =
    .question = Are these algorithms as fast as their authors found?
    .watch = Your browser times each against its rivals, and a stated rule judges the published claim.
    .paper =
        Hyyrö, Narisawa and Inenaga, “Dynamic Edit Distance Table under a General Weighted Cost Function”, SOFSEM 2010.
        Papamichail and Papamichail, “Improved algorithms for approximate string matching”, *BMC Bioinformatics* 10 (Suppl. 1):S10, 2009.
        Pinhas, Zakov, Tsur and Ziv-Ukelson, “Efficient edit distance with duplications and contractions”, *Algorithms for Molecular Biology* 8:27, 2013.
experiments-caption = Times are this browser’s, on this machine. Counted work is the same everywhere, for the same seed.
experiments-headline =
    .generated = { $task } **On generated data**, [seed](term:experiments-seed) { $seed }.
    .own = { $task } **On your data**, [seed](term:experiments-seed) { $seed }.
experiments-quantity =
    .time = time
    .work = work
experiments-span = { $least } to { $greatest }

term-experiments-seed = The number that picks the random strings. The same seed gives the same strings.
term-experiments-suffix = A suffix is what is left of a string when its first few symbols are removed.
term-experiments-recomputing = Filling a whole new table for each suffix of B.
term-experiments-algorithm-1 = The method of the Dynamic table lab: when B loses its first symbol, it repairs the table instead of filling a new one.

## Tools

experiments-tool =
    .experiment = Experiment
    .data = Data
    .generated = generated
    .own = from A and B
    .size = Size
    .quick = quick
    .full = full
    .seed = Seed
    .show = Show
    .run = Run
    .csv = CSV
    .csv-hint = Save the results
    .svg = SVG
    .svg-hint = Save the picture

## The chart and the tables

experiments-method =
    .algorithm-1 = Algorithm 1
    .recompute = Recomputing
    .reversed = Reversed
    .kim-park = Kim–Park
    .untuned = Untuned
    .dominance = Dominance
    .ukkonen = Ukkonen
    .table = Whole table
    .baseline = Baseline
    .matrix = Matrix
    .online = Online
    .run-length = Run-length
experiments-axis =
    .insertion = insertion cost
    .deletion = deletion cost
    .substitution = substitution cost
    .letters = letters
    .length = length
    .ratio = ratio of the lengths
    .pair = pair
    .run-length = run length
experiments-chart =
    .time = Time in milliseconds
    .work = Counted work
    .logarithmic = log scale
    .extrapolated = hollow points are extrapolated from a sample of the suffixes
    .notes = { JOIN($notes, by: "; ") }
    .description = { $title } by { $axis }. The panel “Our figures” lists them.
    .empty = Press Run.
    .empty-still = Not run yet.
    .running = Measuring…
    .no-data = Give two strings, A and B, to measure.
experiments-figures =
    .row = { JOIN($cells) }
    .description = { JOIN($rows, by: "; ") }
experiments-ours = Our figures
    .time = in milliseconds
    .extrapolated = in milliseconds; ≈ is extrapolated
    .work = in each method’s own operations
experiments-printed = The published figures
    .note = on the authors’ data and machine
    .none = No table of figures was published for this experiment.
    .seconds = { $method } (s)
    .table = Table
    .distance = distance
    .random = 1: random 16S
    .genus = 2: same genus
    .orders = 3: two orders
    .viruses = 4: two viruses
    .proteins = 5: two proteins
# What the column `data` of the CSV holds.
experiments-data =
    .generated = generated data
    .own = your data

## Claims, rules and verdicts

experiments-findings = The verdict
    .claim = **{ $source }.** { $claim }
    .rule = **Our rule.** { $rule }
    .agreed = The methods agreed on all { COUNT($compared) } answers compared.
experiments-source =
    .dynamic-figure = Hyyrö, Narisawa and Inenaga, in their Figure { $number }
    .dynamic-table = Hyyrö, Narisawa and Inenaga, in their Table { $number }
    .dominance-figure = Papamichail and Papamichail, in their Figure 4
    .dominance-table = Papamichail and Papamichail, in their Table 1
    .duplications = Pinhas, Zakov, Tsur and Ziv-Ukelson
# $by is one of experiments-by.
experiments-outcome =
    .none = **{ $by }, there is no verdict.**
    .holds =
        { $full ->
            [true] **{ $by }, the claim reproduces.**
           *[false] **{ $by }, the claim reproduces at the quick size.**
        }
    .fails =
        { $full ->
            [true] **{ $by }, the claim does not reproduce.**
           *[false] **{ $by }, the claim does not reproduce at the quick size.**
        }
experiments-by =
    .time = By time
    .work = By counted work

## Algorithm 1 as one cost grows. $axis is that cost's name.

experiments-cost = Algorithm 1: { $axis }
    .task = Every [suffix](term:experiments-suffix) of B, over 26 letters, as the { $axis } grows and the others stay { $fixed }.
    .claim = The algorithm slows as the { $axis } grows. At length 5,000 their times lie between 2 and 5.5 seconds.
    .no-claim = At length 5,000 their times lie between 1 and 5.5 seconds. They draw no conclusion from this plot.
    .rule = The greatest cost must need at least a tenth more { $quantity } than the least.
    .no-rule = There is no claim to judge.
    .finding = Cost { $greatest } needed { $growth } as much { $quantity } as cost { $least }.

## Algorithm 1 against a rival. $costs is one of experiments-costs.

experiments-costs =
    .unit = [unit costs](term:unit-costs)
    .text = [text costs](term:experiments-text-costs)
    .dna = [DNA costs](term:experiments-dna-costs)
term-experiments-text-costs = An insertion costs 137, a deletion 116 and a substitution 242.
term-experiments-dna-costs = An insertion or deletion costs 3. A substitution costs 1 between A and G or between C and T, and otherwise 2.
experiments-alphabet = Against { $rival }, by alphabet
    .task = Every [suffix](term:experiments-suffix) of B under { $costs }, as the alphabet grows.
experiments-length = Against { $rival }, by length
    .task = Every [suffix](term:experiments-suffix) of B under { $costs }, over 26 letters, as both strings grow.
experiments-recomputing =
    .claim = [Algorithm 1](term:experiments-algorithm-1) is faster than filling a new table for each suffix.
    .rule = Algorithm 1 must need less { $quantity } than recomputing, at four settings in five or more.
    .finding = Recomputing needed { $span } as much { $quantity } as Algorithm 1.
experiments-kim-park =
    .claim = [Algorithm 1](term:experiments-algorithm-1) has the advantage over Kim–Park, even under unit costs.
    .time-rule = Our Kim–Park is not tuned, so its rival is the untuned Algorithm 1. That must be the faster at four settings in five or more.
    .work-rule = Work is counted in cells updated. Both update the affected cells, so only time can judge the claim.
    .finding = Kim–Park needed { $untuned } as much { $quantity } as the untuned Algorithm 1, and { $tuned } as much as the tuned one.

## Algorithm 1 on text and on a genome

experiments-text = Algorithm 1 on text
    .task = The distance from A to every [suffix](term:experiments-suffix) of B, for pieces of a text, under { $costs }.
    .corpus = Reuters news
experiments-genome = Algorithm 1 on a genome
    .task = The distance from A to every [suffix](term:experiments-suffix) of B, for pieces of a genome, under { $costs }.
    .corpus = E. coli
experiments-corpus =
    .claim = On { $corpus }, [recomputing](term:experiments-recomputing) took { $span } as long as [Algorithm 1](term:experiments-algorithm-1), the gap growing with the length.
    .full-rule = The gap must be wider at the last length than at the first, and reach { $nearly }: three quarters of theirs.
    .trend-rule = Recomputing must need more { $quantity } at every length, and the gap must be wider at the last than at the first. That tests the trend alone: their figures are times at the full size.
    .finding = Recomputing needed { $first } as much { $quantity } as Algorithm 1 at the first length, and { $last } at the last. There, Algorithm 1 needed { $reversed } as much as one table of the reversed strings.

## Dominance

experiments-ratio = Dominance: { $letters } letters
    .task = The distance under [unit costs](term:unit-costs) from 1,000 letters to up to 3,000, over an alphabet of { $letters }.
    .claim = Dominance gets faster as the lengths move apart, though the input grows, and then beats both rivals.
    .rule = At ratio 3, dominance must need less { $quantity } than at ratio 1, and less than each rival.
    .finding = At ratio 1 dominance needed { $gain } as much { $quantity } as at ratio 3. At ratio 3, Ukkonen needed { $ukkonen } as much as dominance, and the whole table { $table }.
experiments-sequences = Dominance: related sequences
    .task = The distance under [unit costs](term:unit-costs) between related sequences of about the same length.
    .claim = Dominance is on a par with Ukkonen, and both beat the whole table unless matches are sparse. Their programs are in Perl.
    .rule = Ukkonen must need over 0.6× as much { $quantity } as dominance on every pair, and the whole table more than either on all but the proteins.
    .finding = Ukkonen needed { $ukkonen } as much { $quantity } as dominance, and the whole table { $table }.

## Duplications

experiments-repeats = Duplications: by { $axis }
    .task = The distance with duplications and contractions, over 5 letters, by { $axis }.
experiments-online =
    .claim = They report no experiment, but prove that for whole costs the online algorithm takes less than cubic time.
    .rule = The online algorithm must need less { $quantity } than the baseline at the last length, and lead by more there than at the first. Short strings cannot refute a bound.
    .finding = The baseline needed { $first } as much { $quantity } as the online algorithm at the first length, and { $last } at the last. There it needed { $matrix } as much as the matrix algorithm, which is cubic here too but uses SIMD.
experiments-runs =
    .claim = They report no experiment, but prove a bound for the run-length algorithm that falls as the runs get longer.
    .rule = At the longest runs, the run-length algorithm must need less { $quantity } than at the shortest, and less than each of the other three.
    .finding = At the shortest runs it needed { $gain } as much { $quantity } as at the longest. At the longest, the baseline needed { $baseline } as much as it did, the matrix algorithm { $matrix } and the online one { $online }.

## Refusals

experiments-limit-of = suffix distances
error-gives-no-distance = “experiments” is a lab, not a way to compute a distance
error-too-short = has { COUNT($length) } symbols, and this experiment cuts pieces of up to { COUNT($wanted) } from it. Open a longer text, or choose the quick size.
error-methods-disagree = { $first } and { $other } disagree: one gives { $x } and the other { $y }. This is a fault in editscope.
