### The figure's own parts: the player, the fields, and what any panel says.

figure =
    .name = { $lab }: figure. Arrow keys step, and Space plays.
    .unnamed = Edit distance
    .tools = Tools
    .legend = Legend
    .best = least
    .acts = The story
# Follows the explanation of the cell that is pointed at.
figure-jump =
    { $is_forward ->
        [true] Click to jump ahead to step { COUNT($step) }.
       *[false] Click to jump back to step { COUNT($step) }.
    }
    .touch = Tap again to jump to step { COUNT($step) }.
# Plain text only: it is shown where Fluent cannot run.
unsupported-browser = This browser cannot run editscope. It needs Chrome or Edge 111, Firefox 115, Safari or iOS 16.4, or a later one, with WebAssembly switched on.
error-no-such-panel = this view has no panel “{ $name }”; the choices are { JOIN($choices) }
error-no-webassembly = editscope could not start WebAssembly ({ $cause }). A Content Security Policy must allow 'wasm-unsafe-eval'.
error-bad-setting =
    .whole = must be a whole number, not “{ $given }”
    .step = must be a whole number, not { $given }
    .speed = must be a number of moves a second, up to a million, not “{ $given }”
    .stops = must be step numbers such as “5 12 30”, or a JSON array
    .stop = must be a step number, or an object with a “step” and perhaps a “caption”, not { $given }
    .stop-order = step { $step } is listed after step { $before }. List the stops in the order of the run.
    .many-stops = holds more than { COUNT($most) } stops
    .object = was given an object that was turned into text. Give it as JSON text, with JSON.stringify.
    .range = step { $to } comes before “from”, step { $from }

## Choosing panels

panels =
    .name = Panels
    .add = + { $name }
    .add-hint = Show this panel too: { $name }
    .all = + Everything
    .fewer = Show only the main idea
desk =
    .tools = Tools
    .exercises = Test yourself
    .pace = Pace
panel-name =
    .code = Pseudocode
    .variables = Variables
    .counter = Work done
    .explanation = Explanation

## The player

player =
    .name = Player
    .first = First step
    .previous = Previous step
    .play = Play
    .pause = Pause
    .next = Next step
    .last = Last step
    .present = Present full screen
    .with-key = { $name } ({ $key })
    .step = Step
    .position = step { COUNT($step) } of { COUNT($last) }
    .position-in-chapter = step { $step } of { $last }, { $chapter }
    .position-in-story = part { $act } of { $acts }
    .next-act = Next: { $name } →
    .move-by = Move by
    .speed = Speed
    .per-second = { COUNT($speed) }/s
    .practise = Practise
    .practise-hint = Answer questions about this run
key =
    .home = Home
    .end = End
    .space = Space
grain =
    .line = line
    .cell = cell
    .column = column

## Work, and its results

work =
    .running = Running the algorithm
    .ongoing = { $what }…
    .progress = Progress
    .cancel = Cancel
    .again = Run again
    .use-unit-costs = Use unit costs
result =
    .earlier = For the last input that was taken:
    .distance = Distance

## Panels

code =
    .name = Pseudocode. Select a line to stop there when playing.
    .stop = Stop at this line when playing
    .do-not-stop = Do not stop at this line when playing
cell-holds = { JOIN($fields, last: " and ") }
heat-map =
    .name = { $name }: heat map of { $rows } rows and { $columns } columns. { $where } Arrow keys read cells; plus and minus zoom.
    .where = The algorithm is at row { $i }, column { $j }.
    .zoom-in = Zoom in on { $name }
    .zoom-out = Zoom out of { $name }
    .show-all = Show all of { $name }
    .all = all
view-choice = View

## The fields

inputs =
    .name = Input
    .presets = Presets
    .costs-and-options = Cost matrix & options
    .options = Options
    .open = Open…
    .open-as = Open a file as { $name }
    .change = Change the input
    .example = This lab’s example
    .replaced = This has replaced what you gave.
    .undo = Undo
    .costs-wait = This lab counts every edit as 1. Your costs are kept for the other labs.
    .gap-rewards = Scores are added up and the highest wins, so a gap above 0 is a reward. A penalty needs a minus sign.
    .looks-like-costs = This matrix scores unlike symbols above like ones, as a matrix of costs would. Here the highest total wins.
operation =
    .insert = insert
    .delete = delete
    .substitute = substitute
    .transpose = swap
    .duplicate = duplicate
    .contract = contract
overrides =
    { $count ->
        [one] One special cost overrules these fields: { JOIN($shown) }.
       *[other] { COUNT($count) } special costs overrule these fields: { JOIN($shown) }.
    }
    .more = and { COUNT($count) } more
    .one = { $operation } “{ $symbol }” { $cost }
    .pair = “{ $symbol }” → “{ $to }” { $cost }
    .show = Show them
    .clear = Clear them
preset =
    .unit = Unit costs
    .dna = DNA costs (Table 3)
    .text = Text costs 137/116/242

# A comment at the top of a TeX file.
export-tex-comment = Made with editscope. It needs { $packages }.
