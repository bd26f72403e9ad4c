### Refusals that any call can make. A message named error-some-code gives `error.code` the value
### some-code, so those names are public. Most follow a field's name and a colon.

refusal = { $field }: { $cause }

## Scenarios

error-wrong-value = must be { $wanted }, not { $found }
    .lang = must be a language tag, such as “en”
    .table-name = must be a name of 1 to { $most } characters
    .panels = must be an array of panel names
    .matrix = must have 1 to { $most } rows, all with the same number of entries, from 1 to { $most }
    .vector = must have an entry for each column of the matrix: { $columns }, not { $count }
    .blocks = cannot be used with the option “minimal”, which is about single cells
    .order = must hold only “a” and “b”: the string that each letter arrives to
    .bytes = must be a Uint8Array, an ArrayBuffer or a string
value =
    .string = a string
    .number = a number
    .flag = true or false
    .array = an array
    .object = an object
    .whole = a whole number from { $least } to { COUNT($most) }
    .given-text = the text { QUOTE($text) }
error-not-plain-data =
    .primitive = must be plain data, not a function, a symbol or a BigInt
    .collection = must be a plain object or array, not a Map, a Set or a typed array
    .nested = is nested too deeply
    .unreadable = could not be read
error-missing = is missing
error-unknown-field = there is no such field; { $suggestion }
    .link = a link has no such field; { $suggestion }
error-unknown-name = { QUOTE($name) } is not known; { $suggestion }
    .setting = “{ $name }” is not known; { $suggestion }
    .table = this trace has no table { QUOTE($name) }; { $suggestion }
suggestion =
    .nearest = did you mean “{ $name }”?
    .none = none is taken here
    .choices = the choices are { JOIN($choices) }
error-version =
    .zero = format versions start at 1
    .newer = format version { $v } is newer than this editscope, which reads up to version { $newest }. Open it in a newer release.
error-empty-separator = is empty. Leave it out to split at white space.
error-not-one-symbol =
    .empty = must be one symbol, but is empty
    .several = must be one symbol, but { QUOTE($text) } is { COUNT($count) } symbols
error-past-the-end =
    { $length ->
        [one] position { $at } is past the end of b, which has 1 symbol at that point. Positions count from 0.
       *[other] position { $at } is past the end of b, which has { COUNT($length) } symbols at that point. Positions count from 0.
    }
error-no-such-step = { $step } is past the last step, which is { $last }

error-wrong-call =
    .distance = { $name } gives a score, not a distance. Call score instead.
    .score = { $name } gives no score. Call distance instead, or choose needleman-wunsch, smith-waterman or lcs.

## Costs

error-infinite-cost = must be a finite number, not { $cost }
error-negative-cost = must not be negative, but is { $cost }
error-too-many-decimals = has more than { $most } decimal places, so its totals could not be held exactly. Round it.
error-cost-too-large = is too large to be held exactly: the most is { $most }
error-priced-match = keeping { QUOTE($symbol) } as it is always costs 0
error-needs-unit-costs =
    .kim-park = Kim–Park needs unit costs. It follows the two boundaries between −1, 0 and 1 in Ch, and under other costs Ch can hold more values than those: seven in Figure 1, and by Theorem 2 exponentially many over all strings.
    .ukkonen = { unit-costs-why.ukkonen } The table and two-column algorithms take any costs.
    .dominance = { unit-costs-why.dominance } The table and two-column algorithms take any costs.
unit-costs-why =
    .ukkonen = Ukkonen’s algorithm needs unit costs. It keeps only the furthest point on each diagonal, which is enough because D then rises along a diagonal by 0 or 1.
    .dominance = Dominance lists need unit costs. They hold only cells of the last two scores, which is enough because every rescored move then costs 0, 1 or 2.
error-totals-too-large = are too large for strings of { COUNT($m) } and { COUNT($n) } symbols: a total could pass { $most }, the most that is held exactly. Use smaller costs or fewer decimal places.
    .scores = are too large for strings of { COUNT($m) } and { COUNT($n) } symbols: a total could pass { $most }, the most that is held exactly. Use smaller scores or fewer decimal places.

## Limits

# $what is an algorithm's name or one of limit-of. $instead says what would cope.
error-too-long = { COUNT($length) } symbols are past the limit of { COUNT($most) } for { $what }. { $instead }
error-too-many-cells = { COUNT($m) } × { COUNT($n) } symbols are past the limit of { COUNT($most) } cells for { $what }. { $instead }
    .unlike = { COUNT($m) } × { COUNT($n) } symbols are past the limit of { COUNT($most) } cells for { $what }. Longer strings must be alike, and these are at least { COUNT($least) } edits apart, which takes too much work. { $instead }
limit-of =
    .distance = distance
    .stepping = stepping through { $algorithm }
instead =
    .range = Compare a range of each string.
    .linear-space = The two-column and hirschberg algorithms take longer strings.
    .distance-alone = The distance alone can still be computed, or step through a range of each string.
    .part = Use a part of the input.
error-too-many = { COUNT($count) } { $things } are past the limit of { COUNT($most) }. Use a part of the input.
    .characters = is past the limit of { COUNT($most) } bytes. Use a part of the input.
    .values = holds too many values
things =
    .bytes = bytes
    .symbols = symbols
    .edits = edits
    .different-symbols = different symbols
    .priced-symbols = symbols with substitution costs of their own
error-too-many-steps = this run is past the limit of { COUNT($most) } steps. The distance alone can still be computed.
    .edits = the first { COUNT($edits) } are already past the limit of { COUNT($most) } steps. The distance alone can still be computed, or step through fewer edits.
    .traceback = a traceback of this run would keep more than the limit of { COUNT($most) } bytes. Step through it without the traceback.

## The engine

error-trap = The engine stopped unexpectedly ({ $cause }) and was restarted. Your input is kept.
    .earlier = The engine stopped unexpectedly (in another call) and was restarted. Your input is kept.
error-no-worker = This input needs a background Worker, which this page does not allow (worker-src blob:).
error-cancelled = Cancelled. The input is kept.
error-out-of-memory = There is not enough memory for another { COUNT($megabytes) } MB. Call free() on the tables and traces that are no longer needed; the others still work.
error-not-ready = editscope is not ready: `await init()` first
error-freed = this object has been freed

error-too-large-to-share =
    .link = This input is too long for a link. Share the HTML file or the scenario file instead.
    .frames = That is past the limit of { $most } frames. Narrow the range, or move by larger steps.
    .csv = CSV holds tables of up to { COUNT($most) } rows and columns. For more, use the API’s trace.table().
    .worksheet = a worksheet holds strings of up to { $most } symbols. Use shorter ones.

## Commands from the page around an iframe

error-bad-command =
    .step = must be a whole number from 0, not { $found }
    .field = the command “{ $name }” takes no such field
# What the page says in place of a message for programmers. $one, $other and $lab are titles of labs.
on-page =
    .any-costs = { $why } The labs “{ $one }” and “{ $other }” take any costs.
    .longer = The labs “{ $one }” and “{ $other }” take longer strings.
    .plain = Compare a range of each string. If the plain edit distance is enough, the lab “{ $lab }” takes longer ones.
    .path = must be a whole number from 1 up
on-page-field =
    .costs = The costs
    .scores = The scores
    .matrix = The cost matrix
    .edit = The edit to B
error-takes-no-costs = is a matrix of costs, but the lab “{ $lab }” has no costs. Nothing has changed.
