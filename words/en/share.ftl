### The Share dialog, and the files that it makes.

share = Share
    .form = Form
    .close = Close
    .preview = Preview
    .copy = Copy
    .cancel = Cancel
share-outcome =
    .saved = Saved.
    .cancelled = Cancelled.
    .copied = Copied.
    .not-copied = This browser would not copy it. Select the text, and copy it yourself.
    .drawing = Drawing frame { $frame } of { COUNT($frames) }…
    .writing = Writing frame { $frame } of { COUNT($frames) }…
    .saved-with = Saved. { $remark }
    .coarser = The range has more than { $most } moves, so it moves by { $move } instead, in { $frames } frames.
share-warning =
    .small =
        { $isPreset ->
            [true] On a 1920 × 1080 screen the smallest text would be about { $pixels } pixels, too small for a hall. Show fewer panels, or use shorter strings.
           *[false] On a 1920 × 1080 screen the smallest text would be about { $pixels } pixels, too small for a hall. Tick “For a slide”, or show fewer panels.
        }
    .file = This link points at a file on this computer, so students cannot follow it. Share the HTML file instead, or put the site on a web server.
    .local = This link points at { $host }, which is this computer, so students cannot follow it. Share the HTML file instead, or put the site on a web server.
    .left-out =
        { $count ->
            [one] The stop at step { $steps } is outside the range, so it is left out.
           *[other] The stops at steps { $steps } are outside the range, so they are left out.
        }
share-stops = Stops
    .add = Add a stop
    .none = or stop at every move
    .step = Step of stop { $k }
    .caption = Caption of stop { $k }
    .usual = its own caption
    .remove = Remove stop { $k }
share-setting =
    .preset = For a slide:
    .preset-about = the essential panels, large type and few clicks.
    .story = Story
    .from-act = from part { $act }: { $name }
    .no-story = left out
    .panels = Panels
    .controls = Controls
    .theme = Theme
    .system = as the page or the system
    .usual = light, unless dark is chosen
    .light = light
    .dark = dark
    .step = At step
    .from = From step
    .to = to
    .by = Move by
    .line = line
    .cell = cell
    .column = column
    .autoplay = play on opening

## The forms

share-link = Link
    .about = Opens this page on the same view.
    .save = Save scenario file
share-iframe = Iframe
    .about = For pages and course systems that take HTML. It loads from this page’s address, and takes keys once it is clicked. For slides, the element is better.
share-element = Element
    .about = For reveal.js, Quarto and your own pages. Keep the script beside them, and no network is needed.
    .save = Download editscope.embed.js
share-page = HTML file
    .about = This view as one file that needs no network, for course systems that take a single upload.
    .save = Download this view
share-notebook = Notebook
    .about = For Jupyter. One cell holds the whole figure, so it needs no second file and no network. The cell is long: run it, then fold it away.
    .copy = Copy the cell
    .save = Download a notebook
share-slides = Slides
    .about = For PowerPoint, Keynote and Google Slides: a slide or a page for each stop, up to { $most }. The caption is also in the notes.
share-still = Still
    .about = One step, for Beamer, Marp, Keynote, PowerPoint or a spreadsheet.
share-animation = Animation
    .about = A range of steps, in up to { $most } frames. The preview is of the last. LaTeX needs about a second for each.
    .beamer = Beamer frame
share-worksheet = Worksheet
    .about = The tables to print, with cells left blank, and an answer key on a second page. Pick the cells on the right.
    .save = Download worksheet and key
    .cell = { $table }, row { $i }, column { $j }: { $value }
    .inner = all inner cells
    .inner-of = All inner cells of { $table }
    .moment = Ask for
    .finished = the finished tables
    .part-way = the tables after step { $step }

error-nothing-to-share = there is nothing to share yet
error-backward-range = step { $to } comes before step { $from }
error-no-canvas = this browser gives no canvas to draw on
    .png = the browser could not make a PNG
error-no-libraries = PDF, PPTX and SCORM need libraries.js from beside this page, and it did not load. Check the connection, or use editscope.html, which holds it.
error-no-font = a PDF in Chinese needs a Chinese font, and none was found. Install one, such as Noto Sans CJK SC, or give its file to editscope export with --font.
error-empty-worksheet =
    .tables = a worksheet needs at least one table
    .numbers = the tables hold no numbers at this step. Choose one at which they do.
    .blanks = Pick at least one cell to leave blank.
