;;; Edits the open file with the language server, as a user would, and prints what it saw. -*- lexical-binding: t -*-
(require 'package)
(package-initialize)
(require 'eglot)

(defun spellwright-underlined ()
  "The words that have an underline of Flymake's."
  (mapcar (lambda (overlay) (buffer-substring-no-properties (overlay-start overlay) (overlay-end overlay)))
          (sort (seq-filter (lambda (overlay) (overlay-get overlay 'flymake-diagnostic)) (overlays-in (point-min) (point-max)))
                (lambda (a b) (< (overlay-start a) (overlay-start b))))))

(defun spellwright-after (work)
  "Do WORK, and print the underlined words once their number has changed."
  (let ((before (length (spellwright-underlined))))
    (funcall work)
    ;; In batch Emacs is never idle, so Eglot's timer would not send the edit.
    (eglot--signal-textDocument/didChange)
    (with-timeout (20 (error "No news"))
      (while (= before (length (spellwright-underlined)))
        (accept-process-output nil 0.1)))
    (princ (format "%s (%d)\n" (string-join (spellwright-underlined) " ") (length (spellwright-underlined))))))

(defun spellwright-choose (word title)
  "Take the first action on WORD whose title has TITLE."
  (goto-char (point-min))
  (search-forward word)
  (cl-letf (((symbol-function 'completing-read)
             (lambda (_prompt items &rest _) (car (seq-find (lambda (item) (string-search title (car item))) items))))
            (last-nonmenu-event 0))
    (eglot-code-actions (- (point) (length word)) (point) nil t)))

(defun spellwright-session ()
  (text-mode)
  (add-to-list 'eglot-server-programs '(text-mode "spellwright" "lsp" "--stdio"))
  (spellwright-after (lambda () (apply #'eglot (eglot--guess-contact)) (flymake-start)))
  (spellwright-after (lambda () (end-of-line) (insert " A pice of cake.")))
  (spellwright-after (lambda () (spellwright-choose "pice" "Change")))
  (spellwright-after (lambda () (spellwright-choose "Zorblat" "project")))
  (save-buffer))
