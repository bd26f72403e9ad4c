eddc-rle-title = 游程
eddc-rle-about = 同一字母的长游程能省多少工作量？
    .watch = 看乘积跳过灰色的行和列，那里的字母只是重复前一个字母。
term-eddc-run = 游程是由同一个字母连续组成、不能再延长的一段，例如“aaa”。
term-eddc-constraint = 复制一个字母的代价，不大于复制另一个字母再替换其副本的代价，后者又不大于直接插入它的代价；反方向的操作也是如此。
error-unsuitable-for-runs = { runs-why }eddc 和 eddc-matrix 算法接受任何代价。
runs-why = 对{ QUOTE($alpha) }和{ QUOTE($beta) }违反了 Pinhas 等人的约束 1：游程算法要求 { JOIN($left, by: " + ") } ≤ { JOIN($right, by: " + ") }，但把每项代价降到其最便宜的操作链之后，{ $leftCost } > { $rightCost }。
eddc-rle-way-out =
    .costs = 使用低代价的重复
    .matrix = 使用矩阵算法

eddc-rle-start = { $costs }[游程条件](term:eddc-constraint)成立。
eddc-rle-compress = { $string } 有 { COUNT($letters) } 个字母，构成 { COUNT($runs) } 个[游程](term:eddc-run)，所以[阶段 1](term:eddc-stage-1) 处理的字符串长度为 { $runs }，每个游程取一个字母。
eddc-rle-copies =
    { $string ->
        [A] 把 A 中每个与前一字母相同的字母收缩掉，总代价为 { $cost }。列表 DC 为每个前缀保存这个和。
       *[B] 用复制生成 B 中每个与前一字母相同的字母，总代价为 { $cost }。列表 DC 为每个前缀保存这个和。
    }
eddc-rle-expand = 第 { $j } 列无需分割：{ $cell } 等于{ QUOTE($part) }各游程的代价 { $runs } 加上其中副本的代价 { $copies }，即 { $value }。
eddc-rle-seed =
    只有[游程](term:eddc-run)在第一个字母处结束，其后的分割才需考虑；{ $inA ->
        [true]
            { $inB ->
                [true] 两个字符串都是这样
               *[false] 只有 A 是这样
            }
       *[false]
            { $inB ->
                [true] 只有 B 是这样
               *[false] 两个字符串都不是这样
            }
    }。
eddc-rle-halve = 把区域“{ $region }”游程较多的一边在两个游程之间切开：先处理{ $half }，因为其余部分要读取这部分。
eddc-rle-product = { $product }只需考虑[游程](term:eddc-run)之间的分割，否则将是 { $height } × { $inner } 乘以 { $inner } × { $width }。
eddc-rle-runs = 区域“{ $region }”是{ QUOTE($x) }的一个[游程](term:eddc-run)对{ QUOTE($y) }的一个游程：其内部没有分割，所以不必再做乘积。
eddc-rle-in-run =
    .one = { $cell } 在游程内部，所以它是 { $value }：{ $plain }。
    .two = { $cell } 在游程内部，所以它是 { $value }：即 { $spare } 与 { $plain } 中的较小者。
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
    .compress = **for** *B*, **then** *A*: 每个游程取一个字母，执行阶段 1
    .copies = > *DC*[*j*] ← 前 *j* 个字母中各副本的代价
    .expand = > **for each** *j* **do** *T*~α~[*i*, *j*] ← 其游程的代价 + *DC*[*j*] − *DC*[*i* + 1]
    .expand-note = 这是 Pinhas 等人的式 19。处理 A 时，把 T 换成 S。
    .borders = { eddc-line.borders }
    .borders-note = { eddc-line.borders-note }
    .seed = { eddc-line.seed }
    .runs = **if** *I* × *J* 是一个游程对一个游程 **then for each** 单元格 **do**
    .edt-in-run = > **if** *b*~j−1~ = *b*~j−2~ **then** *EDT*~α~[*i*, *j*] ← 由左侧得到的最优值
    .edt-in-run-note = Pinhas 等人在这一行写的是 i − 1，而在式 25 中写的是正确的下标 j − 1。
    .ed-in-run = > **if** *a*~i−1~ = *a*~i−2~ **then** *ED*[*i*, *j*] ← 由上方得到的最优值
    .leaf = > **else** 把经过单个字母的做法计入 *ED*[*i*, *j*]
    .halve-columns = **else if** *J* 的游程不比 *I* 少 **then** 对半分 *J*; 对 *I* × *J*~1~ 递归
    .lower-edt = > 在游程起点用 *ED* ⊗ *T*~α~ 降低 *EDT*~α~; 对 *I* × *J*~2~ 递归
    .lower-edt-note = 对每个游程起点 h，它读第 h 列，写第 h + 1 列。
    .halve-rows = **else** 按游程对半分 *I*; 对 *I*~1~ × *J* 递归
    .lower-ed = > 在游程起点用 *tr*(*S*~α~) ⊗ *EDT*~α~ 降低 *ED*; 对 *I*~2~ × *J* 递归
    .lower-ed-note = 对每个游程起点 h，它读第 h 行，写第 h + 1 行。
    .return = { eddc-line.return }

eddc-rle-remark = 只需考虑游程之间的分割，所以乘积跳过字母重复的每个 ED 行和 EDT 列。这些单元格由相邻单元格得出。
eddc-rle-legend =
    .skipped = 跳过
    .cut = 游程结束处
eddc-rle-ask = 第 { $j } 列的字母与前一个相同。它或者是在 EDT[{ $i }, { $before }] 之后复制得到的，或者是在 ED[{ $i }, { $before }] 之后由 α 替换而来的。EDT[{ $i }, { $j }] 是多少？
    .topic = 游程内部的单元格
    .hint = 把每种操作的代价加到相应的单元格上，取较小者。如果 α 就是该字母，保留它没有代价。
    .left = 这是左侧单元格的值，没有加上复制的代价。
    .other = 只有那两个和。两个都比较了吗？
