error-unreadable-file = no se pudo leer. Si es una carpeta, abre los archivos que contiene.
error-unread-format =
    .packed = está comprimido con { $format }. Descomprímelo primero.
    .word = es un documento de Word. En Word, elige Guardar como y luego Texto sin formato.
    .rtf = es RTF (texto enriquecido). Guárdalo como texto sin formato. En TextEdit, elige Formato y conviértelo a texto sin formato.
    .sequences = está en formato { $format }, que no se lee. Guárdalo o expórtalo como FASTA desde el programa que lo creó.
    .zip = es un archivo zip o de Office. Guárdalo como texto sin formato o CSV.
    .office = es un archivo de Word, Excel u otro programa de Office. Guárdalo como texto sin formato o CSV.
    .pdf = es un PDF. Copia su texto en un archivo de texto sin formato.
error-bad-encoding =
    .utf-32 = está en UTF-32. Guárdalo como UTF-8.
    .utf-8 = está marcado como UTF-8, pero el byte { $at } no es UTF-8
    .utf-16 = es UTF-16, pero está cortado en mitad de un carácter
    .named = no es { $encoding } válido. Prueba otra codificación.
error-unknown-encoding = { QUOTE($label) } no es una codificación conocida. Indica una etiqueta como «shift_jis» o «windows-1251».
error-bad-gzip = está comprimido con gzip, pero está dañado o cortado. Consigue el archivo de nuevo.
error-file-too-large = tiene más { $things } que el límite de { COUNT($most) }. Usa una parte.
    .unpacked = al descomprimirse supera el límite de { COUNT($most) } bytes. Usa una parte.
error-not-text = no es texto: contiene bytes nulos. Guárdalo como texto UTF-8.
file-things =
    .lines = líneas
    .rows = filas
    .columns = columnas
    .records = registros
    .parts = partes gzip
files-dismiss = Descartar

error-bad-json = no es JSON válido
    .at = no es JSON válido en la línea { $line }, columna { $column }: { $cause }
json-fault =
    .last-comma = no puede haber una coma tras el último elemento
    .comment = JSON no admite comentarios
    .quotes = el texto necesita comillas dobles rectas, no { $found }
    .line-end = falta una comilla de cierre, o un salto de línea o tabulador de un texto no está escrito como \n o \t
    .space = es un espacio especial, como el de no separación. Escribe uno normal.
    .backslash = una barra invertida dentro de un texto debe duplicarse
    .no-comma = falta una coma o dos puntos antes de { $found }
    .bare-word = { QUOTE($found) } debe ir entre comillas dobles. Solo true, false y null van sin ellas.
    .other = { QUOTE($found) } no puede ir aquí
error-cut-off =
    .json = está cortado: su JSON acaba antes de tiempo. Pídelo de nuevo completo.
    .link = el enlace está cortado en este campo. Pide de nuevo el enlace completo.
    .record = línea { $line }: al registro { QUOTE($name) } le falta su { QUOTE($end) }, así que puede estar cortado
    .alignment = línea { $line }: este alineamiento no tiene «//» al final, así que puede estar cortado
error-repeated-field = aparece dos veces en el enlace

error-not-a-letter = línea { $line }: { QUOTE($found) } no es una letra de secuencia
error-no-sequence = línea { $line }: el registro { QUOTE($name) } no tiene sección { $section }, así que no contiene ninguna secuencia
    .alignment = línea { $line }: este alineamiento no contiene ninguna secuencia
error-wrong-length = línea { $line }: el registro { QUOTE($name) } debería tener { $stated } letras pero tiene { $found }, así que el archivo puede estar cortado
error-stray-line = la línea { $line } no pertenece a ningún registro. Puede que la cabecera anterior esté dañada o falte.
    .title = la línea { $line } parece una secuencia, pero no tiene cabecera encima. Ponle una o, si es un título, empiézala con «#».
    .fastq = la línea { $line } debería empezar un registro FASTQ con «@». El archivo puede estar dañado.
    .pir = la línea { $line } debería describir el registro PIR anterior. El archivo puede estar dañado.
    .alignment = la línea { $line } debería contener un nombre y luego sus letras. El archivo puede estar dañado o cortado.
error-uneven-record =
    .quality = línea { $line }: el registro { QUOTE($name) } tiene { COUNT($letters) } letras, pero no otros tantos signos de calidad. El archivo puede estar dañado o cortado.
    .structure = línea { $line }: la estructura de puntos y paréntesis tiene { COUNT($signs) } signos para { COUNT($bases) } bases. El archivo puede estar dañado o cortado.
    .alignment = en este alineamiento, { QUOTE($first) } tiene { COUNT($columns) } columnas, pero { QUOTE($name) } tiene { COUNT($found) }. El archivo puede estar dañado o cortado.
error-repeated-name = línea { $line }: dos registros de este alineamiento se llaman { QUOTE($name) }. Cambia el nombre de uno.

opened =
    .text = { $string } es { $name }: texto sin formato.
    .empty = { $string } es { $name }: un archivo vacío.
    .letters = { $string } es { $name }: { COUNT($length) } letras en { $format }, pasadas a mayúsculas.
    .joined = { $string } es { $name }: una sola secuencia de { COUNT($length) } letras, pasadas a mayúsculas.
    .no-gaps = { $string } es { $name }: { COUNT($length) } letras en { $format }, pasadas a mayúsculas y sin huecos.
    .line-feeds = { $string } es { $name }: texto sin formato, con LF en cada fin de línea.
    .pasted = el texto pegado
    .pasted-source = El texto pegado
    .unit-costs = Los costos del ejemplo se cambiaron por costos unitarios.

doubt =
    .wrapped =
        { $count ->
            [one] { JOIN($strings) } parece una sola secuencia, pero sus fines de línea, espacios y números cuentan como símbolos.
           *[other] { JOIN($strings, last: " y ") } parecen una sola secuencia cada una, pero sus fines de línea, espacios y números cuentan como símbolos.
        }
    .gaps = Los signos de hueco de { JOIN($strings, last: " y ") } cuentan como símbolos.
    .only-line-ends = A y B solo difieren en sus fines de línea.
    .line-ends = A y B terminan sus líneas de distinta manera, lo que aumenta la distancia.
    .encoding =
        { $count ->
            [one] { JOIN($strings) } no es UTF-8, así que se supuso Windows-1252.
           *[other] { JOIN($strings, last: " y ") } no son UTF-8, así que se supuso Windows-1252.
        }
    .named-encoding = Se leyó como { $encoding }: { JOIN($strings, last: " y ") }.
    .matrix = { $string } parece una matriz.
    .unpriced = La matriz no da valores a ningún símbolo de las cadenas, así que no cambia nada.
    .case = La matriz y las cadenas tienen símbolos que solo difieren en ser mayúsculas o minúsculas, y a esos no se les aplica la matriz.
    .case-ignored = La matriz y las cadenas tienen símbolos que solo difieren en ser mayúsculas o minúsculas, así que ahora no se distinguen.
other-reading =
    .plain = Leer como texto sin formato
    .join = Leer como una sola secuencia
    .gaps = Quitar los huecos
    .line-ends = Ignorar los fines de línea
    .encoding = Codificación
    .sample = { $encoding }: { $text }
    .length = Leer las { COUNT($found) } letras
    .matrix = Usarla como matriz
    .ignore-case = No distinguir mayúsculas
    .mind-case = Distinguir mayúsculas

chooser = Elegir registros
    .all = Hay { COUNT($total) } registros. Un tramo cuenta las letras desde 1 e incluye ambos extremos.
    .first = Hay { COUNT($total) } registros; se muestran los { COUNT($listed) } primeros. Un tramo cuenta las letras desde 1 e incluye ambos extremos.
    .record = Registro para { $string }
    .keep = (dejar como está)
    .from = desde
    .to = hasta
    .string-from = { $string } desde
    .string-to = { $string } hasta
    .end = final
    .compare = Comparar
    .cancel = Cancelar
    .bad-range = { $string }: el tramo debe ir hacia delante, entre 1 y { COUNT($length) }.

matrix-symbol = { QUOTE($symbol) }
matrix-cell = fila { $from } (línea { $line }), columna { $to }
error-no-matrix = no contiene ninguna matriz de costos ni de puntuaciones. Necesita una fila con las etiquetas de las columnas, y luego filas que empiecen por su etiqueta. También sirve una lista de «origen, destino, costo».
    .labels = solo contiene números. Una matriz necesita también los símbolos: como etiquetas, en una primera fila y una primera columna.
error-bad-label =
    .no-row = línea { $line }: la fila { $place } no tiene etiqueta. Escribe un espacio como “ ”.
    .no-column = línea { $line }: la columna { $place } no tiene etiqueta. Escribe un espacio como “ ”.
    .repeated-row = línea { $line }: la etiqueta { $label } está repetida, en las filas { $first } y { $place }
    .repeated-column = línea { $line }: la etiqueta { $label } está repetida, en las columnas { $first } y { $place }
    .case = las etiquetas de las filas y las de las columnas solo difieren en ser mayúsculas o minúsculas, y lo mismo ocurre con dos etiquetas de un mismo lado. Escribe igual las filas y las columnas.
    .not-a-row = la fila { $from } (línea { $line }) debe ser una columna, no una fila
matrix-row-size =
    la fila { $from } (línea { $line }) tiene { $found ->
        [one] 1 costo
       *[other] { COUNT($found) } costos
    } para { $columns ->
        [one] 1 columna
       *[other] { COUNT($columns) } columnas
    }
error-uneven-row =
    .short = { matrix-row-size }: acaba antes de la columna { $to }
    .long = { matrix-row-size }: la columna { $place } no tiene etiqueta
    .list = la línea { $line } debería contener un origen, un destino y un costo. Escribe el símbolo vacío como ε, y los decimales con punto.
error-missing-score = no tiene puntuación para { $from } frente a { $to }. Una matriz de puntuaciones necesita todos los pares.
error-similarity-scores = contiene puntuaciones de similitud, como las matrices BLOSUM y PAM: los símbolos iguales puntúan más. Con los costos es al revés: 0 para símbolos iguales, y nunca negativos.
error-bad-cell =
    .empty = { $cell }: la celda está vacía
    .text = { $cell }: { QUOTE($text) } no es un número
    .grouped = { $cell }: { QUOTE($text) } podría ser un decimal o tener millares. Escribe los millares sin separador, y los decimales como en las otras celdas o con punto.
    .cost = { $cell }: el costo { $cause }
    .score = { $cell }: la puntuación { $cause }
    .twice = { $cell }: la línea { $first } da otro costo a este par
    .gap = { $cell }: todos los huecos deben puntuar igual, pero este puntúa { $score } y el primero, { $first }
    .costs-only = { $cell }: «other», «duplicate» y «contract» van en una matriz de costos, no de puntuaciones
    .no-edit = { $cell }: esto no es una edición, así que debe ser 0 o «-», no { QUOTE($text) }
    .other = { $cell }: todas las sustituciones con otros símbolos cuestan lo mismo, así que esto debe ser «-»

opened-costs =
    .pasted = La matriz pegada
    .unit = { $source } fijó los costos, con las filas como origen y las columnas como destino. Lo que omite cuesta 1.
    .own = { $source } fijó los costos, con las filas como origen y las columnas como destino. Lo que omite cuesta lo que dicen los campos.

assumed =
    .passed-over = La línea { $line }, { QUOTE($text) }, no forma parte de los datos y se omitió.
    .positions = Los números, como los de la línea { $line }, se tomaron por posiciones y se omitieron.
    .odd-line = La línea { $line }, { QUOTE($text) }, se leyó como secuencia, sin sus espacios.
    .structure = Se omitió la estructura de puntos y paréntesis.
    .alignment = El archivo es un alineamiento, y se leyó sin sus huecos.
    .length = El registro { QUOTE($name) } dice tener { COUNT($stated) } letras, pero tiene { COUNT($found) }.
    .unclosed = El registro { QUOTE($name) } no tiene «//» al final, así que puede estar cortado.
    .encoding = No es UTF-8, así que se leyó como Windows-1252. Si sus símbolos se ven mal, guárdalo como UTF-8.
    .greek = No es UTF-8. Su etiqueta «å» se leyó como ε, como en una codificación griega. Si se trata de la letra å, guárdalo como UTF-8.
    .colours = Se omitieron los códigos de color de un terminal.
    .first-block = De varios bloques de código, se leyó el primero.
    .remarks = La columna { QUOTE($heading) } se tomó por comentarios y se omitió.
    .unheaded-remarks = Las palabras tras la última columna se tomaron por comentarios y se omitieron.
    .case = Las etiquetas de las columnas difieren de las de las filas en mayúsculas y minúsculas, y se leyeron como las escriben las filas.
    .not-totals = La fila { QUOTE($label) } se leyó como los costos de un símbolo. Si contiene totales, quítala.
    .row-labels = Sus filas no tienen etiquetas, así que recibieron las de las columnas, en el mismo orden.
    .triangle = Es un triángulo, así que cada número vale en ambos sentidos.
    .zeros = Una de sus mitades solo tiene ceros, y se leyó como ceros. Si debe ser un triángulo, deja esa mitad en blanco.
    .no-row = Tiene una columna para { $label }, pero no una fila.
    .one-way = Cada costo de la lista vale solo en su propio sentido.
    .rounded = Sus decimales largos se redondearon a { $places } cifras decimales, para que los totales sean exactos.
    .unit-gaps =
        { $tied ->
            [true] No da costo a los huecos, así que cuestan 1, y ninguna de sus sustituciones es más barata que un borrado más una inserción. Para darles costo, añade una fila y una columna con la etiqueta ε.
           *[false] No da costo a los huecos, así que cuestan 1, y ninguna de sus sustituciones se usará nunca: un borrado más una inserción sale más barato. Para darles costo, añade una fila y una columna con la etiqueta ε.
        }
    .cheap-gaps =
        { $tied ->
            [true] Ninguna de sus sustituciones es más barata que un borrado más una inserción.
           *[false] Ninguna de sus sustituciones se usará nunca: un borrado más una inserción siempre sale más barato.
        }

settings = Matriz de costos y opciones
    .units = Comparar
    .grapheme = caracteres
    .codepoint = puntos de código
    .word = palabras
    .line = líneas
    .separator = separadas por
    .white-space = espacios
    .ignore-case = no distinguir mayúsculas
    .save = Guardar escenario
    .open = Abrir escenario o secuencias…
    .close = Cerrar
settings-matrix = Las filas son el origen; las columnas, el destino; y ε es nada. Escribe un costo, o pega de una hoja de cálculo una matriz con sus etiquetas.
    .open = Abrir costos…
    .save = Guardar costos como CSV
    .clear = Igual costo para todo símbolo
    .too-many = Hay más de { $most } símbolos distintos, demasiados para editarlos aquí.
    .instead = Abre un archivo de costos, o pega una matriz:
    .paste = Pega aquí una matriz
    .duplicate = duplicar
    .contract = contraer
    .cell =
        { $op ->
            [insert] insertar { $symbol }
            [delete] borrar { $symbol }
            [duplicate] duplicar { $symbol }
            [contract] contraer { $symbol }
           *[substitute] sustituir { $symbol } por { $to }
        }
