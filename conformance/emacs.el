;;; emacs.el --- What emacs.test.ts asks Emacs to do  -*- lexical-binding: t -*-

(require 'cl-lib)
(require 'flyspell)
(require 'ispell)
(require 'json)

(setq ispell-silently-savep t)

(defun flyspell-marks ()
  "The words that `flyspell-buffer' marks, in order."
  (flyspell-mode 1)
  (flyspell-buffer)
  (vconcat
   (mapcar (lambda (mark) (buffer-substring-no-properties (overlay-start mark) (overlay-end mark)))
           (sort (cl-remove-if-not #'flyspell-overlay-p (overlays-in (point-min) (point-max)))
                 (lambda (a b) (< (overlay-start a) (overlay-start b)))))))

(defun ispell-answering (keys)
  "Run `ispell-region' on the buffer, pressing one of KEYS at each question.
Return the text that it stopped at each time, and the buffer's text after."
  (switch-to-buffer (current-buffer))
  (let ((keys (append keys nil))
        asked)
    (advice-add 'ispell-command-loop :before
                (lambda (_miss _guess _word start end)
                  (push (buffer-substring-no-properties start end) asked)))
    (cl-letf (((symbol-function 'read-key)
               (lambda (&rest _) (or (pop keys) (error "One question too many: %s" asked)))))
      (ispell-region (point-min) (point-max)))
    ;; Saving gets no answer, so ask something that does before Emacs ends the process.
    (let (ispell-filter)
      (ispell-send-string "^\n")
      (while (not (equal (car ispell-filter) ""))
        (ispell-accept-output)))
    `((asked . ,(vconcat (nreverse asked)))
      (text . ,(buffer-substring-no-properties (point-min) (point-max))))))
