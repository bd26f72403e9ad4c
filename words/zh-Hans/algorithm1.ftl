algorithm1 = 算法 1
    .figure-1 = 图 1
    .example = relation → correlate
    .theorem-4 = 定理 4
    .inside = B 内部一次昂贵的编辑
algorithm1-about =
    .question = B 少了一个符号，整张表都得重填吗？
    .paper = Heikki Hyyrö、Kazuyuki Narisawa 和 Shunsuke Inenaga，*Dynamic Edit Distance Table under a General Weighted Cost Function*。“算法 1”是它在该文中的名称，伪代码沿用该文的行号。
    .watch = 把表存成相邻单元格的差分之后，看看还有什么会变。
term-affected = 一个单元格由两个数算出：上方单元格的 L 和左侧单元格的 U。只要其中一个变了，它就是受影响的。B 去掉第一个符号后，会变的恰好就是这些单元格。
term-prev = prevΔ 列出前一列中 U 变了的行。这些行在本列受影响。
term-curr = currΔ 收集本列中 U 变了的行，供下一列使用。
term-sentinel = 紧接在最后一行之后的行号，用来标记列表的结束。

algorithm1-act =
    .table = 原来的表
    .edit = 编辑 B
    .values = 值变了
    .differences = 差分呢？
    .follow = 追踪变化
algorithm1-story =
    .table = 从{ QUOTE($a) }到{ QUOTE($b) }的距离是 **{ $before }**：即表 *D* 的最后一个单元格。
    .table-caption = 指向任一单元格，看它怎样由相邻单元格得出。
    .table-caption-still = {""}
    .answer = 距离
    .cells = *A* 沿左侧向下排列，*B* 沿顶部排列。每个单元格存放的是通过插入、删除和替换符号，把 *A* 的一个[前缀](term:prefix)变成 *B* 的一个前缀的代价。[ε](term:epsilon) 是空前缀。
    .filling = 一个单元格由它上方、左侧和左上方的三个单元格算出。所以填表时，每个单元格都要花一步。
    .question = 现在假设 *B* 被编辑了。**整张表都得重填吗？**
    .edit = { $edit }距离从 **{ $before }** 变为 **{ $after }**。
    .edit-caption =
        表 *D*′ 对应新的 *B*。{ $opening ->
            [remove-first] 它向右错开一列来画，使 *B* 的每个符号留在原来的列，两张表就能逐格比较。
            [prepend] *D* 向右错开一列来画，使 *B* 的每个符号留在原来的列，两张表就能逐格比较。
           *[other] *B* 的每个符号都留在原来的列，两张表就能逐格比较。
        }你猜有多少单元格没变？
    .values =
        { $how_many ->
            [all] 每个值都变了：新表要填的 **{ COUNT($moved) }** 个值无一例外。
            [most] 几乎每个值都变了：新表要填的 { COUNT($afresh) } 个值中有 **{ COUNT($moved) }** 个。
           *[some] 新表要填的 { COUNT($afresh) } 个值中，有 **{ COUNT($moved) }** 个变了。
        }
    .values-caption = *Ch* 是每个单元格的变化量：*D*′ 减 *D*。修复 *D* 就得重写每个着色的单元格。但请留意同色的区域：在那里，相邻单元格的变化量**相同**。
    .differences =
        { $how_many ->
            [no-fewer] 这里用差分并不更好：*DR* 的 { COUNT($afresh) } 个单元格中有 **{ COUNT($changed) }** 个变了。试试更长的字符串。
            [few] 差分几乎不变：*DR* 的 { COUNT($afresh) } 个单元格中只有 **{ COUNT($changed) }** 个变了。
           *[some] 存成差分后，{ COUNT($afresh) } 个单元格中有 **{ COUNT($changed) }** 个变了。
        }
    .differences-caption =
        { $opening ->
            [remove-first] 所以 *DR* 只在 *Ch* 的不同值之间的分界线处改变。橙色单元格的上边或左边都有分界线，它们就是[受影响](term:affected)的单元格。算法 1 要把它们找出来。
           *[other] 所以在被编辑的列之外，*DR* 只在 *Ch* 的不同值之间的分界线处改变，即上边或左边有分界线的单元格。算法 1 沿着这些分界线走。
        }
    .done = 完成。**{ COUNT($changed) }** 个受影响的单元格全都变了，第 2 列另有 { COUNT($spare) } 个重算后没变。共计 { COUNT($recomputed) } 个单元格，而新表有 { COUNT($afresh) } 个。
    .affected = [受影响](term:affected)
    .follow = { algorithm1-story.follow-still }请按 → 或“播放”。
    .follow-still = 算法 1 只有 *DR*，所以要边走边找分界线。处理完起始的一列后，它只重算[受影响](term:affected)的单元格：即上方的 *L* 或左侧的 *U* 变了的单元格。
algorithm1-reading = 怎样读 *DR*
    .note = 单元格 ({ $i }, { $j })
    .in-d = 在 *D*′ 中
    .in-dr = 在 *DR* 中
    .tile-u = *U* = **{ $u }**
    .tile-l = *L* = **{ $l }**
    .u = *U* 写在上边，是本格减去上方一格：{ $here } − { $above } = { $u }。
    .l = *L* 写在左边，是本格减去左侧一格：{ $here } − { $beside } = { $l }。
    .why = 两个相邻单元格的变化量若相同，它们的差就不变。

algorithm1-code =
    .each-row =
        { $opening ->
            [listed] **for** 为 *b*~1~ 列出的每一行 *i* **do**
           *[other] **for** *i* ← 1 **to** *m* **do**
        }
    .open-row =
        { $opening ->
           *[remove-first] > *prev*Δ[*i*] ← *i* + 1; *DR*[*i*, 1].*U* ← δ(*a*~i~, ε)
            [listed] > 把 *i* 加入 *prev*Δ; *DR*[*i*, 1].*U* ← δ(*a*~i~, ε)
            [prepend] > *prev*Δ[*i*] ← *i* + 1; *DR*[*i*, 0].*U* ← δ(*a*~i~, ε)
            [insert] > *prev*Δ[*i*] ← *i* + 1; *DR*[*i*, { $e }].*U* ← *DR*[*i*, { $left }].*U*
            [remove] > *DR*[*i*, { $e }].*U* ← *DR*[*i*, { $left }].*U*; 若有变，把 *i* 加入 *prev*Δ
            [substitute] > **if** δ(*a*~i~, *b*~{ $e }~) **or** δ(ε, *b*~{ $e }~) 有变，把 *i* 加入 *prev*Δ
        }
    .open-row-note =
        { $opening ->
            [remove-first] {""}
            [listed] Hyyrö、Narisawa 和 Inenaga 提到前两列的工作量可以做到最少，但没有给出做法。
           *[other] Hyyrö、Narisawa 和 Inenaga 只就去掉 B 的第一个符号的情形给出了这一行。
        }
    .start =
        { $whole ->
           *[true] *i* ← 1; *j* ← { $first }; *DR*[0, *j*].*L* ← δ(ε, *b*~j~); *currIdx* ← 1; *prevIdx* ← 1
            [false] 以 *m* + 1 结束 *prev*Δ; *i* ← *prev*Δ[1]; *j* ← { $first }; 设置 *DR*[0, *j*].*L*
        }
    .start-note =
        { $opening ->
            [remove-first] 已更正：Hyyrö、Narisawa 和 Inenaga 的原文是 j ← 1，那会抵消第 2 行的作用。
            [listed] {""}
           *[other] Hyyrö、Narisawa 和 Inenaga 只就去掉 B 的第一个符号的情形给出了这一行。
        }
    .each-column = **while** *i* ≤ *m* **and** *j* ≤ *n* **do**
    .each-cell = > **while** *i* ≤ *m* **do**
    .read = > > *x* ← *DR*[*i* − 1, *j*].*L*; *y* ← *DR*[*i*, *j* − 1].*U*
    .minimum = > > *z* ← min{"{"}*x* + δ(*a*~i~, ε), *y* + δ(ε, *b*~j~), δ(*a*~i~, *b*~j~){"}"}
    .minimum-note = 这一行是对的。原文在它之前给出的递推式把 x 和 y 所配的代价对调了。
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
    .swap = > 交换 *curr*Δ 与 *prev*Δ
    .next-column = > *currIdx* ← 1; *i* ← *prev*Δ[1]; *prevIdx* ← 2; *j* ← *j* + 1

algorithm1-each-row =
    .none = { $story }A 是空串，所以没有要准备的行。
    .first = { $story }算法 1 不填新表，而是从第 { $e } 列起修复 [DR](term:dr)。
    .next = 接下来准备第 { $i } 行（共 { $m } 行）。
algorithm1-open-row =
    .remove-first = 第 1 列成为表的左边缘：DR[{ $i }, 1].U 为 { $u }，即删除{ QUOTE($symbol) }的代价；{ algorithm1-listed }。
    .prepend = 在最前面加上新的左边缘：DR[{ $i }, 0].U 为 { $u }，即删除{ QUOTE($symbol) }的代价；{ algorithm1-listed }。
    .insert = 新的一列起初是第 { $left } 列的副本：DR[{ $i }, { $e }].U 为 { $u }；{ algorithm1-listed }。
    .remove =
        { $queued ->
            [true] 去掉第 { $e } 列后，第 { $j } 列左侧的 U 是 { $u } 而不再是 { $old }，所以第 { $i } 行加入 [prevΔ](term:prev)。
           *[false] 无论有没有第 { $e } 列，第 { $j } 列左侧的 U 都是 { $u }，所以第 { $j } 列的第 { $i } 行可以不动。
        }
    .substitute =
        { $queued ->
            [true] 对角一步和插入的代价从 { JOIN($old, last: " 和 ") } 变为 { JOIN($new, last: " 和 ") }，所以第 { $i } 行加入 [prevΔ](term:prev)。
           *[false] 对角一步和插入的代价仍是 { JOIN($new, last: " 和 ") }，所以第 { $j } 列的第 { $i } 行可以不动。
        }
algorithm1-listed =
    { $last ->
        [true] [哨兵](term:sentinel) { $next } 为 [prevΔ](term:prev) 收尾
       *[false] 第 { $next } 行加入 [prevΔ](term:prev)
    }
algorithm1-start =
    .no-column = 没有第 { $j } 列，所以没有什么要重算了。
    .every-row = 左边缘已就绪。修复从第 { $j } 列的第 1 行开始，这一列要全部重算。
    .no-row = 第 { $j } 列没有哪一行的输入变了，所以 [prevΔ](term:prev) 中只有[哨兵](term:sentinel) { $sentinel }。
    .some-rows = [哨兵](term:sentinel) { $sentinel } 为 [prevΔ](term:prev) 收尾，修复从其中的首项开始：第 { $j } 列的第 { $i } 行。
algorithm1-each-column = 第 { $j } 列有一行在等待（{ $i } ≤ { $m }），所以要处理这一列。
algorithm1-each-cell =
    .past = i = { $i } 已超过最后一行（第 { $m } 行），所以第 { $j } 列处理完毕。
    .inside = 第 { $i } 行在表内（{ $i } ≤ { $m }），所以重算单元格 ({ $i }, { $j })。
algorithm1-read = 单元格 ({ $i }, { $j }) 需要两个差分：上方的 L，即 x = { $x }；左侧的 U，即 y = { $y }。
algorithm1-minimum =
    { $same ->
        [true] 删除{ QUOTE($from) }得 { $deleting }，插入{ QUOTE($to) }得 { $inserting }，保留{ QUOTE($from) }得 { $diagonal }，所以 z = { $z }。
       *[false] 删除{ QUOTE($from) }得 { $deleting }，插入{ QUOTE($to) }得 { $inserting }，把{ QUOTE($from) }替换为{ QUOTE($to) }得 { $diagonal }，所以 z = { $z }。
    }
algorithm1-sum = { $base } + { $cost } = { $total }
algorithm1-new = 新的差分是 L = z − y = { $z } − { TERM($y) } = { $l } 和 U = z − x = { $z } − { TERM($x) } = { $u }。
algorithm1-old = 记下该单元格原来的 L = { $l } 和 U = { $u }，以便看出哪个变了。
algorithm1-cause =
    .first-column = 修复从第 { $j } 列开始，所以不论是否需要，单元格 ({ $i }, { $j }) 都随整列一起重算。
    .above = 单元格 ({ $i }, { $j }) [受影响](term:affected)，因为它上方的 L 从 { $old_x } 变为 { $x }。
    .left = 单元格 ({ $i }, { $j }) [受影响](term:affected)，因为它左侧的 U 从 { $old_y } 变为 { $y }。
    .both = 单元格 ({ $i }, { $j }) [受影响](term:affected)，因为它上方的 L 从 { $old_x } 变为 { $x }，左侧的 U 从 { $old_y } 变为 { $y }。
    .costs = 重算单元格 ({ $i }, { $j })，因为这一列的新符号有不同的代价。
algorithm1-write =
    .same = 结果与原来相同：U = { $u }，L = { $l }。
    .u = 它自己的 U 从 { $old_u } 变为 { $u }，L 仍是 { $l }。
    .l = 它自己的 U 仍是 { $u }，L 从 { $old_l } 变为 { $l }。
    .both = 它自己的 U 从 { $old_u } 变为 { $u }，L 从 { $old_l } 变为 { $l }。
algorithm1-if-u =
    .same = U 仍是 { $u }，所以右侧的单元格从这里读不到新的值。
    .last = U 从 { $old_u } 变为 { $u }，所以记下第 { $row } 行，尽管后面已经没有列了。
    .changed = U 从 { $old_u } 变为 { $u }，所以下一列要重算第 { $row } 行。
algorithm1-note-row = 第 { $row } 行记入 currΔ[{ $index }]，该列表记录第 { $j } 列中 U 变了的行。
algorithm1-down = i 下移到 { $i }，因为下方的单元格可能[受影响](term:affected)。
algorithm1-if-l =
    .same = L 仍是 { $l }，没有新的变化向下传：接下来处理哪一行，由 [prevΔ](term:prev) 给出。
    .last = L 从 { $old_l } 变为 { $l }，但第 { $row } 行下面已经没有行了。
    .changed = L 从 { $old_l } 变为 { $l }，所以接着重算下方第 { $i } 行的单元格。
algorithm1-now = now = { $now } 表示直到第 { $row } 行都已处理完。
algorithm1-repeat = 从位置 { $index } 起，在 [prevΔ](term:prev) 中查找不小于 { $now } 的行号。
algorithm1-take-row =
    .sentinel = prevΔ[{ $index }] 是[哨兵](term:sentinel) { $i }。
    .row = prevΔ[{ $index }] 是第 { $i } 行。
algorithm1-until =
    .passed = { $i } < { $now }：第 { $i } 行已经重算过，所以继续查找。
    .sentinel = { $i } ≥ { $now }：没有等待的行了，查找在[哨兵](term:sentinel)处结束。
    .next =
        { $skipped ->
            [0] { $i } ≥ { $now }：接下来是第 { $i } 行。
           *[other] { $i } ≥ { $now }：接下来是第 { $i } 行，这一跳略过了 { COUNT($skipped) } 个单元格。
        }
algorithm1-finished =
    { $rows ->
        [0] 第 { $j } 列处理完毕。其中没有 U 改变，所以第 { $next } 列没有单元格[受影响](term:affected)。
        [1] 第 { $j } 列处理完毕。有 1 行的 U 变了，所以在第 { $next } 列中这一行[受影响](term:affected)。
       *[other] 第 { $j } 列处理完毕。有 { COUNT($rows) } 行的 U 变了，所以在第 { $next } 列中这些行[受影响](term:affected)。
    }
    .last = 第 { $j } 列处理完毕，这是最后一列。
algorithm1-close-list = { algorithm1-finished }列表 [currΔ](term:curr) 已记下这一点，并以[哨兵](term:sentinel) { $sentinel } 收尾。
    .last = { algorithm1-finished.last }[哨兵](term:sentinel) { $sentinel } 为 [currΔ](term:curr) 收尾。
algorithm1-swap = 两个列表互换角色：刚记下的 { COUNT($rows) } 行将作为 [prevΔ](term:prev) 来读。
algorithm1-next-column =
    .past = j = { $j } 已超过最后一列。
    .no-row = [prevΔ](term:prev) 中只有[哨兵](term:sentinel) { $i }：第 { $j } 列没有等待的行。
    .begins = [currΔ](term:curr) 清空重记，第 { $j } 列从第 { $i } 行开始，即 [prevΔ](term:prev) 的首项。

algorithm1-work = 已重算 { dynamic-of-new-table }
algorithm1-lists = 待重算的行
    .note = ∎ 是哨兵
    .holds = { $name }：{ JOIN($rows) }。
    .empty = { $name }：空。
algorithm1-square = 单元格
    .name = 单个单元格
    .cell = 单元格 ({ $i }, { $j })
    .note = 及其在 { $table } 中的相邻格
    .description = 四个单元格：d，它右侧的 d + x，它下方的 d + y，以及 d + z。{ JOIN($known, by: "，") }
    .delete = 删除
    .insert = 插入
    .keep = 保留
    .x = *x* 是上方单元格的 *L*。
    .y = *y* 是左侧单元格的 *U*。
    .z = *z* 是三个箭头中的最小值。
    .substitute = 替换
algorithm1-bound =
    .note = 每列中改变的单元格数
    .description = 各列改变的单元格数。一列中至多有 { $most } 行的 U 变了。
    .description-bounded = 各列改变的单元格数。一列中至多有 { $most } 行的 U 变了；上界是 { $bound }。
    .axis = 列 *j*
    .line = *U* 的改变数上界：2*c* = { COUNT($bound) }
    .line-above = *U* 的改变数上界：2*c* = { COUNT($bound) } ↑
    .u = *U* 变了
    .l = 只有 *L* 变了
    .why = 以各代价的最大公约数为单位，设最大的代价为 *c*，这里是 { COUNT($c) }。*Ch* 介于 −*c* 与 *c* 之间，而且是单调的，所以一列中至多有 2*c* 行的 *U* 改变，一行中至多有 2*c* 列的 *L* 改变。
    .tight = 所以至多有 2*c*(*m* + *n*) = { COUNT($most) } 个单元格改变。目前：**{ COUNT($total) }** 个。
    .loose = 所以至多有 2*c*(*m* + *n*) = { COUNT($most) } 个单元格改变；表这么小时，这并不比 *m*·*n* 更好。目前：**{ COUNT($total) }** 个。
    .none = 定理 4 讨论的是在 *B* 的开头去掉或添加一个符号。做其他编辑后 *Ch* 不一定单调，所以它的证明不适用。目前已改变 **{ COUNT($total) }** 个单元格。

algorithm1-ask-z = 单元格 ({ $i }, { $j }) 的 z
    .diagonal = ↘ 对角一步
    .delete = ↓ x 加一次删除
    .insert = → y 加一次插入
algorithm1-ask-u = 已知 z = { $z }，该单元格新的 U 是多少？
    .topic = 差分
    .hint = U 是本格 d + z 减去上方一格 d + x。
    .gave-l = 这是 z − y，也就是 L。U 是与上方单元格的差。
    .sign = 正负号反了：应当用本格减去上方一格。
    .other = 用本格 d + z 减去上方一格 d + x。
algorithm1-ask-list = 第 { $i } 行已重算。要把什么记入 currΔ？
    .topic = 什么记入 currΔ
    .row = 第 { $i } 行
    .nothing = 什么也不记
    .hint = currΔ 列出下一列必须查看的行，而下一列只读 U。
    .below = 下面一行是通过代码第 { $line } 行到达的，不经过 currΔ。这个列表是给下一列用的。
    .changed = U 从 { $old } 变为 { $u }，而右侧的单元格要读它。
    .same = 该单元格的结果与原来相同，所以下一列读不到新的值。
    .only-l = 只有 L 变了。这影响的是下方的单元格，而不是下一列。
algorithm1-ask-next = 单元格 ({ $i }, { $j }) 已重算。下一个是哪个单元格？
    .topic = 遍历的顺序
    .hint = 若 L 变了，就是下方的单元格；否则是 prevΔ 中的下一项。都处理完后，转到下一列，从 currΔ 的首项开始。
    .next-column = 单元格 ({ $i }, { $j })。第 { $left } 列已没有要重算的行，而第 { $i } 行是该列中第一个 U 变了的行。
    .below = 单元格 ({ $i }, { $j })。L 从 { $old } 变为 { $l }，所以下方的单元格受影响。
    .listed = 单元格 ({ $i }, { $j })。L 没变，所以接下来的行由 prevΔ 给出。
    .straight-down = 填整张表时才是这样。只有 L 变了，或 prevΔ 含有那一行时，算法 1 才直接向下走。
    .too-far = 第 { $j } 列还没处理完。currΔ 中的行要等到下一列。
    .finished = 第 { $j } 列已没有要重算的了。
    .wrong-start = 列对了，但它从第一个 U 变了的行开始，而不是别的行。
    .wrong-row = 列对了。L 变了吗？如果没变，就看 prevΔ。
